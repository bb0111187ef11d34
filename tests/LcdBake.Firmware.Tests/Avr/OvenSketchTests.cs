using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Support;
using Samples;
using Xunit.Abstractions;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Avr;

/// <summary>The Oven sample's own sketch on simavr, worked through the pins of its knob, beside its C# twin.</summary>
public sealed class OvenSketchTests(ITestOutputHelper log)
{
    private const int CyclesAMillisecond = Board.CyclesASecond / 1000;
    private const int Oscillator = 4_000_000;
    private const string A = "C2", B = "C1", Switch = "C0";

    private readonly List<string> _closings = [];
    private double _now;

    [NeedsProgramFact("arduino-builder")]
    public void The_knob_loses_no_detent_during_a_flush_and_the_settings_outlast_the_power()
    {
        using var sketch = new Sketch(Projects.Named("Oven").Export);
        string firmware = sketch.Build(File.ReadAllText(Repository.File("samples/Oven/OvenSketch/OvenSketch.ino")), "mega:cpu=atmega2560");
        var board = new Board(firmware, "A0 A1 A2 A3 A4 A5 A6 A7 C7 C6 C5 C4 C3") { Mcu = "atmega2560" };
        var glass = new LcdEmulator(Oven.Panel);
        Oven lcd = new OvenController(glass).Lcd;

        // This starts while the first picture is sent. The edit is too slow to be accelerated.
        _now = 20;
        Push(lcd);
        Turn(lcd, 1, pause: 500);
        Turn(lcd, 1, pause: 100);
        Push(lcd);

        // These come while Setup is sent, and while it scrolls.
        Turn(lcd, 2);
        Push(lcd);
        Array.ForEach([6, -5, 6, -6, 5, -3], detents => Turn(lcd, detents));
        Push(lcd);
        Turn(lcd, -1);
        Push(lcd);
        Turn(lcd, 1, pause: 300);
        Push(lcd, milliseconds: 800);

        // Turns that wait are added up, so only the first row has a known place.
        Turn(lcd, -3);
        lcd.Flush();

        Dictionary<string,
            long> run = board.Run(0, (long)((_now + 500) * CyclesAMillisecond), 32 * Board.CyclesASecond / Oscillator, _closings);

        log.WriteLine($"flash {board.Flash}; RAM {board.StaticRam} and {run["stack"]} of stack");
        Assert.Equal((182, true, 0), (lcd.Home.Setpoint, lcd.Setup.Locked, lcd.Setup.Limit));
        board.AssertShows(glass, Oscillator);
        byte[] settings = lcd.SaveSettings();
        Assert.Equal([.. settings, 2], board.Eeprom.Skip(board.Eeprom.Length / 2).Take(settings.Length + 1));

        var again = new OvenController(glass = new LcdEmulator(Oven.Panel));
        again.Lcd.LoadSettings(settings);
        again.Tick();
        again.Lcd.Flush();
        board.Run(0, Board.CyclesASecond / 2, 0, new[] { A, B, Switch }.Select(pin => pin + "@999000000"));
        board.AssertShows(glass, Oscillator);
    }

    [NeedsProgramFact("g++")]
    public void The_example_of_a_display_with_one_knob_compiles_for_the_simulator()
    {
        using var sketch = new Sketch(Projects.Named("Oven").Export);
        string example = sketch.InLibrary("examples/OvenDemo/OvenDemo.ino");
        string[] folders = ["-I", sketch.InLibrary("src"), "-I", sketch.InLibrary("extras/simulator")];

        Toolchain.Run("g++", sketch.Folder, [.. folders, "-Wall", "-Wextra", "-fsyntax-only", "-xc++", example]);

        Assert.Matches("(?s)oven_use_store.*oven_read_knob", File.ReadAllText(example));
    }

    /// <summary>A contact bounces once as it closes, and once as it opens.</summary>
    private void Close(string pin, double start, double milliseconds) => _closings.AddRange(
        from closing in new (double Start, double Length)[] { (0, 0.3), (0.6, milliseconds - 0.6), (milliseconds + 0.3, 0.3) }
        select Invariant($"{pin}@{(long)((start + closing.Start) * CyclesAMillisecond)}+{(long)(closing.Length * CyclesAMillisecond)}"));

    private void Push(Oven lcd, int milliseconds = 30)
    {
        Close(Switch, _now, milliseconds);
        _now += milliseconds + 30;
        lcd.Press(milliseconds < 600 ? LcdKey.Enter : LcdKey.Back);
    }

    /// <summary>At 100 detents a second.</summary>
    private void Turn(Oven lcd, int detents, int pause = 0)
    {
        for (int detent = 0; detent < Math.Abs(detents); detent++, _now += 10)
        {
            Close(detents > 0 ? A : B, _now, 5);
            Close(detents > 0 ? B : A, _now + 2.5, 5);
            lcd.Turn(Math.Sign(detents));
        }

        _now += pause;
    }
}
