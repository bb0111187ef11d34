using System.CommandLine;
using LcdBake.Emulator;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Replay;

/// <summary><c>lcdbake replay</c>: plays a bus trace or a logic analyser's capture on the emulator.</summary>
internal sealed class ReplayCommand : Command
{
    private readonly Argument<string> _file =
        new("FILE") { Description = "A text trace, or a logic analyser's .sr, .vcd or .csv. Give - for standard input." };
    private readonly Option<bool> _text = new("--text") { Description = "Print the character grid, and nothing else, on standard output." };
    private readonly Option<bool> _explain = new("--explain") { Description = "List the commands in words." };
    private readonly Option<int> _seed = new("--seed") { Description = "Choose another random power-on state.", HelpName = "N" };
    private readonly Option<string> _romDump =
        new("--rom-dump") { Description = "A 1024-byte dump of the character ROM.", HelpName = "FILE" };
    private readonly PictureOptions _picture = new();
    private readonly PanelOptions _panel = new();
    private readonly CaptureOptions _capture = new();

    public ReplayCommand()
        : base("replay", "Play a bus trace or capture and report each misuse. Exits with 0 if clean, 1 on a fault, 2 on bad input.")
    {
        Arguments.Add(_file);
        Option[] options = [.. _picture.All, _text, _explain, .. _panel.All, .. _capture.All, _romDump, _seed];
        Array.ForEach(options, Options.Add);
        SetAction(Run);
    }

    private static FileStream Open(string path) => path switch
    {
        _ when Directory.Exists(path) => throw new InputException($"{path}: This is a folder, not a file."),
        _ when !File.Exists(path) => throw new InputException($"{path}: There is no such file."),

        // A recorder may still have it open.
        _ => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite),
    };

    private static byte[] ReadRomDump(string path)
    {
        using FileStream file = Open(path);
        byte[] dump = new byte[LcdEmulatorOptions.RomDumpSize];
        return file.ReadAtLeast(dump, dump.Length, throwOnEndOfStream: false) == dump.Length && file.ReadByte() < 0
            ? dump
            : throw new InputException($"{path}: A ROM dump has exactly {dump.Length} bytes, eight rows for each code.");
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        string name = path == "-" ? "standard input" : path;
        CaptureSettings settings = _capture.Read(parsed);
        Action<LcdFrame>? save = _picture.Saver(parsed, writesFrames: settings.Frames is not null);
        var options = new LcdEmulatorOptions
        {
            Seed = parsed.GetValue(_seed),
            RomDump = parsed.GetValue(_romDump) is { } dump ? ReadRomDump(dump) : null,
            TallSingleScan = true,
        };

        using Stream file = path == "-" ? Console.OpenStandardInput() : Open(path);
        if (settings.SaveTrace is { } target && Path.GetFullPath(target) == Path.GetFullPath(path))
        {
            throw new InputException("--save-trace: The trace would overwrite the capture.");
        }

        try
        {
            Stream content = file;
            using CaptureReader? capture = CaptureFile.Open(ref content);
            if (capture is null)
            {
                _capture.RequireNone(parsed, name);
                return Play(new TraceReplay(name, content, header => _panel.Apply(parsed, header), options), name, parsed, save);
            }

            PanelSettings panel = _panel.Apply(parsed, new PanelSettings());
            return Play(new CaptureReplay(name, capture, settings, panel, options, _picture.Look(parsed)), name, parsed, save);
        }
        catch (FormatException fault)
        {
            throw new InputException($"{name}{(fault is LineFormatException known ? $", line {known.Line}" : "")}: {fault.Message}");
        }
    }

    private int Play(IReplay replay, string name, ParseResult parsed, Action<LcdFrame>? save)
    {
        TextWriter output = parsed.InvocationConfiguration.Output;
        TextWriter error = parsed.InvocationConfiguration.Error;
        bool text = parsed.GetValue(_text);
        replay.Run(parsed.GetValue(_explain) ? (text ? error : output) : null);
        if (text)
        {
            output.Write(replay.Emulator.CaptureText());
        }

        output.Flush();
        bool clean = replay.Report(error);
        bool isOff = (replay.Emulator.Registers.DisplayMode & (DisplayMode.Text | DisplayMode.Graphic)) == 0;
        if (isOff && (text || save is not null || replay is CaptureReplay))
        {
            string kind = replay is CaptureReplay ? "capture" : "trace";
            error.WriteLine($"{name}: note: The {kind} ends with both layers off. Command 0x94, 0x98 or 0x9C turns them on.");
        }

        save?.Invoke(replay.Emulator.Capture());
        return clean ? ExitCode.Success : ExitCode.FaultsFound;
    }
}
