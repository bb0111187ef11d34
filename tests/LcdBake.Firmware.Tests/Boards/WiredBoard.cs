using System.Diagnostics;
using System.Globalization;
using System.Text;
using LcdBake.Emulator;
using LcdBake.Tool;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Boards;

/// <summary>Something that a board did, by the letters of Sources/Boards/module.h and its users.</summary>
internal readonly record struct BoardEvent(char Letter, long Nanoseconds, long Value);

/// <summary>A board on simavr or on the mock core, with an emulated chip at the end of its wires.</summary>
internal sealed class WiredBoard
{
    /// <summary>The example's pins on an Uno: D2 to D7, B0 to B4, C0 and C1.</summary>
    public const string Uno = "26 27 28 29 30 31 8 9 10 11 12 16 17 -=1";

    private readonly string _capture;
    private readonly StringBuilder _serial = new();
    private readonly List<BoardEvent> _events = [];
    private readonly int _oscillatorHz;

    public WiredBoard(Library library, LcdPanel panel, int oscillatorHz = 4_915_200)
    {
        _capture = Path.Combine(library.Root, "pins.vcd");
        _oscillatorHz = oscillatorHz;
        Chip = new LcdEmulator(panel, new LcdEmulatorOptions { Busy = true, CycleTime = TimeSpan.Zero, OscillatorHz = oscillatorHz });
    }

    public LcdEmulator Chip { get; }

    /// <summary>Gets what performs each bus cycle and gives a read's byte. Another than the emulator makes another chip.</summary>
    public Func<WiredBoard, BoardEvent, byte> Behaviour { get; init; } = (board, cycle) => board.Play(cycle);

    public string Serial => _serial.ToString().ReplaceLineEndings("\n");

    /// <summary>Gets the last value of GPIOR0.</summary>
    public long Mark { get; private set; }

    public IEnumerable<BoardEvent> this[char letter] => _events.Where(happening => happening.Letter == letter);

    /// <summary>Performs a bus cycle as the emulator does.</summary>
    public byte Play(BoardEvent cycle)
    {
        switch (cycle.Letter)
        {
            case 'C':
                Chip.WriteCommand((byte)cycle.Value);
                break;
            case 'D':
                Chip.WriteData((byte)cycle.Value);
                break;
            case 'X':
                Chip.Reset();
                break;
            case 'S':
                // A busy emulator raises STA0 and STA1 late in auto mode, to catch drivers that wait for them. Replay expects them at once.
                byte status = Chip.ReadStatus();
                return (byte)((status & 0x08) != 0 ? status | 0x03 : status);
            case 'R':
                return Chip.ReadData();
        }

        return 0;
    }

    /// <summary>Runs a program to its end.</summary>
    /// <param name="program">The bench, or a sketch on the mock core.</param>
    /// <param name="wires">The 14 lines, separated by spaces.</param>
    /// <param name="more">The program's other arguments.</param>
    public WiredBoard Run(string program, string wires, params IEnumerable<string> more)
    {
        var start = new ProcessStartInfo(program, [_capture, .. wires.Split(' '), .. more]);
        start.RedirectStandardInput = start.RedirectStandardOutput = true;
        using Process process = Process.Start(start)!;
        long ticks = 0;
        while (process.StandardOutput.ReadLine() is { } line)
        {
            // simavr prints what it has loaded.
            if (line.Split(' ') is not [[var letter], var time, var value])
            {
                continue;
            }

            var happening = new BoardEvent(letter, Number(time), Number(value));
            _events.Add(happening);
            Chip.Advance(TimeSpan.FromTicks((happening.Nanoseconds / TimeSpan.NanosecondsPerTick) - ticks));
            ticks = happening.Nanoseconds / TimeSpan.NanosecondsPerTick;
            if (Handle(happening) is { } reply)
            {
                process.StandardInput.BaseStream.Write([reply]);
                process.StandardInput.BaseStream.Flush();
            }
        }

        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"It exited with {process.ExitCode} after printing:\n{Serial}");
        return this;
    }

    /// <summary>Gives the pins to <c>lcdbake replay</c>, which must find no fault in their order or their timing.</summary>
    public void AssertCleanPins()
    {
        (LcdPanel panel, var output) = (Chip.Panel, new StringWriter());
        string options = Invariant($"--panel {panel.Width}x{panel.Height} --cell {panel.CellWidth} --vram {panel.Vram} ")
            + Invariant($"--oscillator {_oscillatorHz}");

        int exitCode = Program.Run(["replay", _capture, .. options.Split(' ')], output, output);

        Assert.True(exitCode == 0, output.ToString());
        Assert.DoesNotMatch("set-up|hold", output.ToString());
        Assert.Empty(Chip.Violations);
        Assert.Empty(this['K']);
    }

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private byte? Handle(BoardEvent happening)
    {
        switch (happening.Letter)
        {
            case 'S' or 'R':
                return Behaviour(this, happening);
            case 'C' or 'D' or 'X':
                Behaviour(this, happening);
                break;
            case 'T':
                _serial.Append((char)happening.Value);
                break;
            case 'M':
                Mark = happening.Value;
                break;
        }

        return null;
    }
}
