using LcdBake.Chip;
using LcdBake.Emulator;
using LcdBake.Tool.Captures.Decoding;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>Stands in for the start-up that a capture missed: blank RAM, and the registers that it sets later or never.</summary>
internal sealed class AssumedState
{
    private readonly LcdEmulator _emulator;
    private readonly BusSurvey _survey;
    private readonly List<string> _guesses = [];

    /// <summary>Puts the emulator into the assumed state.</summary>
    public AssumedState(LcdEmulator emulator, BusSurvey survey, LayoutGuess layout)
    {
        (_emulator, _survey) = (emulator, survey);
        emulator.Ram.ClearUnwritten();
        if (layout.Text is { } text)
        {
            int offset = layout.GuessOffset(emulator.Panel.HalfHeight) & OperandLimits.OffsetFor(emulator.Panel.Scan).Max;
            Set(new(Opcode.SetTextHome, text.Home), $"text home 0x{text.Home:X4}");
            Set(new(Opcode.SetTextArea, text.Area), $"text area {text.Area}");
            Set(new(Opcode.SetOffsetRegister, offset), $"offset register {offset}");
        }

        if (layout.Graphics is { } graphics)
        {
            Set(new(Opcode.SetGraphicHome, graphics.Home), $"graphic home 0x{graphics.Home:X4}");
            Set(new(Opcode.SetGraphicArea, graphics.Area), $"graphic area {graphics.Area}");
        }

        string layers = layout.Text is null ? "graphics" : layout.Graphics is null ? "text" : "text and graphics";
        Set(new(Opcode.Mode(LayerMerge.Or, externalCharacters: false)), "OR mode");
        Set(new(Opcode.Display(layout.Layers)), $"{layers} on");
        emulator.ReadStatus();
    }

    /// <summary>Whether a finding may be only the result of what the capture missed.</summary>
    public bool IsNoise(LcdFinding finding) => finding.Kind switch
    {
        LcdFindingKind.NeverWritten or LcdFindingKind.PowerOnValue or LcdFindingKind.RegisterNeverSet => true,
        LcdFindingKind.AreasOverlap => _guesses.Count > 0,
        LcdFindingKind.UndefinedCode => _guesses.Count > 0 && finding.Message.StartsWith("Attribute", StringComparison.Ordinal),
        _ => false,
    };

    public IEnumerable<Finding> Findings()
    {
        string guesses = _guesses is [] ? "" : $" These were assumed: {string.Join(", ", _guesses)}.";
        string advice = _guesses.Exists(guess => guess.Contains("home"))
            ? " --text-home and --graphic-home choose the layers and homes."
            : "";
        yield return new(FindingKind.Note, null, $"The capture seems to start after the driver's start-up.{guesses}{advice}");
        if (_survey.LeadIn.SkippedCount is > 0 and int skipped)
        {
            yield return new(FindingKind.Note, null, $"The replay skips {Plural.Of(skipped, "transfer")} before the first known address.");
        }

        if (_emulator.Violations.Any(violation => violation.Kind == LcdFindingKind.NeverWritten))
        {
            yield return new(FindingKind.Note, null, "Some visible bytes are not written during the capture, and are drawn blank.");
        }
    }

    /// <summary>A register that the capture sets later starts with that value.</summary>
    private void Set(Setting guess, string words)
    {
        Setting? seen = _survey.First(Opcode.Family(guess.Code));
        if (seen is null)
        {
            _guesses.Add(words);
        }

        Setting setting = seen ?? guess;
        for (int i = 0; i < Opcode.OperandCount(setting.Code, LcdController.T6963C); i++)
        {
            _emulator.ReadStatus();
            _emulator.WriteData((byte)(setting.Word >> (8 * i)));
        }

        _emulator.ReadStatus();
        _emulator.WriteCommand(setting.Code);
    }
}
