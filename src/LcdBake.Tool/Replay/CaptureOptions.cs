using System.CommandLine;
using LcdBake.Chip;
using LcdBake.Emulator.State;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Replay;

/// <summary>The values of <see cref="CaptureOptions"/>. What was not given is null.</summary>
internal sealed record CaptureSettings(
    string? Channels, int? Oscillator, double? SampleRate, int? TextHome, int? GraphicHome, string? Frames, string? SaveTrace);

/// <summary>The options that only a logic analyser's capture has.</summary>
internal sealed class CaptureOptions
{
    private readonly Option<string> _channels = new("--channels")
    {
        HelpName = "d0=NAME,...",
        Description = "A capture's channels for d0-d7, cd, wr, rd, ce and reset (found by their usual names).",
    };
    private readonly Option<string> _oscillator =
        new("--oscillator") { HelpName = "HZ", Description = "The module's clock, such as 4.9MHz, to judge a capture's timing by." };
    private readonly Option<string> _sampleRate =
        new("--sample-rate") { HelpName = "HZ", Description = "A capture's sample rate, such as 24MHz, if its file has none." };
    private readonly Option<string> _textHome =
        new("--text-home") { HelpName = "ADDRESS", Description = "Show text from here, if a capture misses the start-up." };
    private readonly Option<string> _graphicHome =
        new("--graphic-home") { HelpName = "ADDRESS", Description = "Show graphics from here, if a capture misses the start-up." };
    private readonly Option<string> _frames =
        new("--frames") { HelpName = "DIR", Description = "Check and save each picture at which a capture's bus came to rest." };
    private readonly Option<string> _saveTrace =
        new("--save-trace") { HelpName = "FILE", Description = "Convert a capture to a text trace." };

    public IReadOnlyList<Option<string>> All => [_channels, _oscillator, _sampleRate, _textHome, _graphicHome, _frames, _saveTrace];

    public CaptureSettings Read(ParseResult parsed) => new(
        parsed.GetValue(_channels),
        Frequency(parsed, _oscillator) switch
        {
            null => null,
            >= ChipClock.MinFrequency and <= ChipClock.MaxFrequency and double hertz => (int)Math.Round(hertz),
            _ => throw new InputException(
                $"--oscillator: The chip runs at {Units.Frequency(ChipClock.MinFrequency)} to {Units.Frequency(ChipClock.MaxFrequency)}."),
        },
        Frequency(parsed, _sampleRate),
        Address(parsed, _textHome),
        Address(parsed, _graphicHome),
        PathOf(parsed, _frames),
        PathOf(parsed, _saveTrace));

    /// <summary>Refuses these options for a text trace, on which they would silently do nothing.</summary>
    public void RequireNone(ParseResult parsed, string file)
    {
        if (All.FirstOrDefault(option => parsed.GetValue(option) is not null) is { } given)
        {
            throw new InputException($"{given.Name} needs a capture (.sr, .vcd or .csv), and {file} is not one.");
        }
    }

    private static double? Frequency(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is { } text
        ? Units.ParseFrequency(text) ?? throw new InputException($"{option.Name}: A frequency looks like 4.9MHz, not {Quote.Word(text)}.")
        : null;

    private static int? Address(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        var text when PanelSettings.ToNumber(text) is { } address && OperandLimits.Address.Contains(address) => address,
        var text => throw new InputException($"{option.Name}: An address is 0 to 0xFFFF, not {Quote.Word(text)}."),
    };

    private static string? PathOf(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is var path and not "" ? path : throw new InputException($"{option.Name}: The path is empty.");
}
