using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Emulator;
using LcdBake.Export.Arduino;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Tool.Loading;
using Xunit.Abstractions;

namespace LcdBake.Firmware.Tests.Avr;

public sealed class ArduinoTests(ITestOutputHelper log) : IDisposable
{
    /// <summary>What an Uno has beside its boot loader.</summary>
    private const int UnoFlash = 32_256;
    private const int UnoRam = 2_048;
    private const string ExamplePins = "pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, A0, A1)";

    // Arduino's tools cannot take a path with accents.
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("lcdbake-");

    public void Dispose() => _root.Delete(recursive: true);

    [NeedsProgramFact("arduino-builder")]
    public void The_instruments_example_fits_an_uno_polls_the_chip_and_follows_its_buttons()
    {
        var board = new Board(Build("Instrument", "PowerSupply", ExamplePins), "D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 C0 C1");
        (LcdDisplay lcd, LcdEmulator expected, IReadOnlyList<ScreenObject> screens) = WithSamples("Instrument");

        // The meter has no menu, so Enter goes to the settings. There, Down, Enter and Up edit the second row.
        const int SlowChip = 1_000_000;
        string[] presses = ["C4@10000000", "C3@25000000", "C4@30000000", "C2@35000000", "C5@999000000"];
        Dictionary<string, long> run = board.Run(0, 3 * Board.CyclesASecond, 32 * (Board.CyclesASecond / SlowChip), presses);

        lcd.Show((LcdScreen)screens[1].Layer.Owner);
        Array.ForEach([LcdKey.Down, LcdKey.Enter, LcdKey.Up], key => lcd.Press(key));
        lcd.Flush();
        board.AssertShows(expected, SlowChip);
        Assert.True(run["busy"] > 0 && run["conflicts"] == 0, $"{run["busy"]} busy reads, {run["conflicts"]} conflicts");
        AssertFits(board, run);
    }

    [NeedsProgramFact("arduino-builder")]
    public void The_thermostats_example_fits_an_uno_and_paces_itself_on_scattered_pins_without_rd()
    {
        const string Scattered = "pins(9, 2, A0, 13, 3, 4, 12, 0, 7, 5, LcdBakePins::NotWired)";
        var board = new Board(Build("Thermostat", "Thermostat", Scattered), "B1 D2 C0 B5 D3 D4 B4 D0 D7 D5 - - -");
        (_, LcdEmulator expected, _) = WithSamples("Thermostat");
        string timing = File.ReadAllText(Path.Combine(_root.FullName, "libraries/Screens/src/ThermostatScreens.h"));

        Dictionary<string, long> run = board.Run(0, Board.CyclesASecond / 2, 0, Enumerable.Range(2, 4).Select(pin => $"C{pin}@999000000"));

        board.AssertShows(expected, int.Parse(Regex.Match(timing, @"(\d+)UL").Groups[1].Value, CultureInfo.InvariantCulture));
        AssertFits(board, run);
    }

    private static (LcdDisplay Lcd, LcdEmulator Glass, IReadOnlyList<ScreenObject> Screens) WithSamples(string sample)
    {
        DisplayClass display = Projects.Named(sample).Baked.Displays[0];
        var glass = new LcdEmulator(display.Panel);
        LcdDisplay lcd = display.Create(glass);
        IReadOnlyList<ScreenObject> layers = display.LayersOf(lcd);
        foreach (LiveProperty live in layers.SelectMany(layer => layer.Live).Where(live => live.Kind != "Chart"))
        {
            live.ShowSample();
        }

        ScreenObject[] screens = [.. layers.Where(layer => layer.Layer.Owner is LcdScreen)];
        lcd.Show((LcdScreen)screens[0].Layer.Owner);
        return (lcd, glass, screens);
    }

    private void AssertFits(Board board, Dictionary<string, long> run)
    {
        log.WriteLine($"flash {board.Flash}; RAM {board.StaticRam} and {run["stack"]} of stack; {run["gap"]} cycles a byte");
        Assert.InRange(board.Flash, 1, UnoFlash);
        Assert.InRange(board.StaticRam + run["stack"], 1, UnoRam);
    }

    /// <summary>Exports a sample, builds its example for some pins, and returns the ELF file.</summary>
    private string Build(string sample, string display, string pins)
    {
        string libraries = _root.CreateSubdirectory("libraries").FullName;
        string build = _root.CreateSubdirectory("build").FullName;
        string sketch = Path.Combine(libraries, $"Screens/examples/{display}Demo/{display}Demo.ino");
        Exported.Write(ArduinoLibrary.Files(Projects.Named(sample).Export.Plan), Path.Combine(libraries, "Screens"));
        Assert.Contains(ExamplePins, File.ReadAllText(sketch), StringComparison.Ordinal);
        File.WriteAllText(sketch, File.ReadAllText(sketch).Replace(ExamplePins, pins, StringComparison.Ordinal));

        // Debian's Arduino core needs a macro that its avr-gcc defines only for C.
        (int exitCode, _, string error) = Toolchain.Try(
            "arduino-builder",
            _root.FullName,
            [
                "-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder", "-tools", "/usr/bin",
                "-libraries", libraries, "-fqbn", "arduino:avr:uno", "-warnings", "all",
                "-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__",
                "-build-path", build, sketch,
            ]);
        Assert.True(exitCode == 0 && !Regex.IsMatch(error, $"{Regex.Escape(_root.Name)}.*warning|WARNING"), error);
        return Path.Combine(build, $"{display}Demo.ino.elf");
    }
}
