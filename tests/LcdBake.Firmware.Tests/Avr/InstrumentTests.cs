using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Api;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;
using Xunit.Abstractions;

namespace LcdBake.Firmware.Tests.Avr;

/// <summary>Whole instruments on an Uno, with the bus that we ship and a chip that is busy for 104 cycles after each byte.</summary>
public sealed class InstrumentTests(ITestOutputHelper log)
{
    private const int BusyCycles = 104;
    private const int LastStationMark = 255;

    [SharedDataFact]
    public void The_soldering_station_meets_its_targets_and_draws_what_csharp_does()
    {
        TestProject station = CompileStation(source => source);
        using var sketch = new Sketch(station.Export);
        string text = File.ReadAllText(Station("Station.ino"));
        var board = new Board(sketch.Build(text), Sketch.UsualPins);
        Toolchain.Run("gcc", sketch.Folder, "-O2", "-w", "-I/usr/include/simavr", Station("uno.c"), "-o", "uno", "-lsimavr");
        string[][] lines = [.. Toolchain.RunForText(Path.Combine(sketch.Folder, "uno"), sketch.Folder, board.Firmware, "step")
            .Split('\n').Select(line => line.Split(' '))];
        Dictionary<int,
            int> cycles = lines.Where(words => words[0] == "step").ToDictionary(words => Number(words[1]), words => Number(words[2]));
        int ram = board.StaticRam + Number(lines.Single(words => words[0] == "stack")[1]);
        log.WriteLine($"flash {board.Flash}; RAM {ram}; cycles {string.Join(", ", cycles)}");

        AssertStationsPictures(station, sketch.Folder);
        Assert.Equal("0", lines.Single(words => words[0] == "early")[1]);
        (int Step, int Thousands)[] targets = [(1, 700), (2, 65), (5, 160), (6, 900), (7, 170), (9, 85), (11, 500), (13, 10)];
        Assert.All(targets, target => Assert.InRange(cycles[target.Step], 1, 1000 * target.Thousands));
        Assert.InRange(board.Flash, 1, 16_900);
        Assert.InRange(ram, 1, 800);
        AssertNeverBlocks(sketch, "Station", "station", text, LastStationMark, cycles.Values.Sum());

        static int Number(string word) => int.Parse(word, CultureInfo.InvariantCulture);
    }

    [SharedDataFact]
    public void The_station_fits_with_one_knob_and_its_settings_in_eeprom()
    {
        TestProject station = CompileStation(source => Regex
            .Replace(source, @"(?<=\[MenuItem\(.*)\)\](?= public partial (int|bool|Tip))", ", Saved = true)]")
            .Replace("[Lcd(240, 128", "[Lcd(240, 128, Input = LcdInput.Knob", StringComparison.Ordinal));
        using var sketch = new Sketch(station.Export);

        var board = new Board(sketch.Build(File.ReadAllText(Toolchain.Source("Instruments/KnobStation.ino"))), Sketch.UsualPins);

        log.WriteLine($"flash {board.Flash}; static RAM {board.StaticRam}");
        Assert.Contains("_SETTING_COUNT 5", station.Export.Text, StringComparison.Ordinal);
        Assert.InRange(board.Flash, 1, 20_000);
    }

    /// <summary>The figures are those of the same sketches with version 0.2.0, whose Instrument sample is PowerSupply.cs here.</summary>
    [NeedsProgramTheory("arduino-builder")]
    [InlineData("Thermostat", "Thermostat", "thermostat", 7, 23_870, 13_676_348, 809)]
    [InlineData("Instrument", "PowerSupply", "power_supply", 12, 31_622, 17_179_362, 1_597)]
    public void Our_own_instruments_are_far_smaller_and_faster_than_with_the_last_release(
        string project, string display, string prefix, int steps, int flash, int cycles, int ram)
    {
        Exported export = project == "Thermostat"
            ? Projects.Named(project).Export
            : Exported.Of(project, [Toolchain.Source("Instruments/PowerSupply.cs")], Repository.File("samples/Instrument"));
        using var sketch = new Sketch(export);
        string text = SketchOf(display);
        var board = new Board(sketch.Build(text), Sketch.UsualPins);

        Dictionary<string, long> run = board.Run(steps, cycles, BusyCycles);

        log.WriteLine($"flash {board.Flash}; RAM {board.StaticRam + run["stack"]}; cycles {run[$"cycles{steps}"]}");
        Assert.InRange(board.Flash, 1, 0.78 * flash);
        Assert.InRange(run[$"cycles{steps}"], 1, 0.3 * cycles);
        Assert.InRange(board.StaticRam + run["stack"], 1, ram);
        AssertNeverBlocks(sketch, project, prefix, text, steps, run[$"cycles{steps}"]);
    }

    [NeedsProgramFact("arduino-builder")]
    public void A_plot_a_gauge_and_a_table_fit_an_uno_and_never_block_it()
    {
        const int Steps = 7;
        using var sketch = new Sketch(PlotTests.Recorder.Export);
        string text = SketchOf("Recorder");
        var board = new Board(sketch.Build(text), Sketch.UsualPins);

        Dictionary<string, long> run = board.Run(Steps, Board.CyclesASecond, BusyCycles);

        log.WriteLine($"flash {board.Flash}; static RAM {board.StaticRam}; {string.Join(", ", run)}");
        Assert.InRange(board.StaticRam + run["stack"], 1, 1_500);
        AssertNeverBlocks(sketch, "Recorder", "recorder", text, Steps, run[$"cycles{Steps}"]);
    }

    private static string SketchOf(string display) => File.ReadAllText(Toolchain.Source($"Instruments/{display}.ino"))
        .Replace("#include \"steps.h\"", File.ReadAllText(Toolchain.Source("Instruments/steps.h")), StringComparison.Ordinal);

    private static string Station(string file) => Repository.Shared("workloads/station/" + file);

    private static TestProject CompileStation(Func<string, string> change)
    {
        string source = File.ReadAllText(Station("Station.cs")).Replace("using LcdBake;", "", StringComparison.Ordinal);
        using var project = new Project(change(source)) { Name = "Station" };
        foreach (string font in new[] { "6x10.bdf", "helvB24.bdf" })
        {
            project.With(font, File.ReadAllBytes(Repository.Shared("corpus/fonts/" + font)));
        }

        return TestProject.Of(project);
    }

    private static void AssertStationsPictures(TestProject station, string folder)
    {
        var expected = new TestDisplay(station.Assembly.GetType("Station")!, new LcdEmulatorOptions());
        dynamic lcd = expected.Lcd;
        Action[] steps =
        [
            () =>
            {
                (lcd.Settings.Sleep, lcd.Settings.Standby, lcd.Settings.Beeper) = (10, 150, true);
                lcd.Settings.Tip = (dynamic)Enum.ToObject(station.Assembly.GetType("Tip")!, 1);
                (lcd.Home.Actual, lcd.Home.Target, lcd.Home.Power, lcd.Home.Status) = (348.5, 350, 40, "Heating");
                expected.Show("Home");
            },
            () => lcd.Home.Actual = 348.6,
            () => { },
            () => (lcd.Home.Actual, lcd.Home.Power) = (350.1, 25),
            () => lcd.Home.Status = "Ready - tip at temperature",
            () => expected.Show("Settings"),
            Press(LcdKey.Down),
            Press(LcdKey.Enter),
            Press(LcdKey.Up),
            Press(LcdKey.Enter, LcdKey.Down, LcdKey.Down, LcdKey.Down, LcdKey.Down),
            Press(LcdKey.Enter),
            Press(LcdKey.Back),
            () => expected.Show("Home"),
            () => expected.Show("Settings"),
        ];
        foreach ((int index, Action step) in steps.Index())
        {
            step();
            expected.Flush();
            (string picture, var output) = (Path.Combine(folder, "step.pbm"), new StringWriter());
            string[] replay =
                ["replay", Path.Combine(folder, $"step-{index + 1}.trace"), "--panel", "240x128", "--cell", "8", "--out", picture];
            Assert.True(Tool.Program.Run(replay, output, output) == 0, output.ToString());
            Assert.Null(LcdFrame.LoadPbm(picture).DifferenceFrom(expected.Glass.Capture()));
        }

        Action Press(params LcdKey[] keys) => () => Array.ForEach(keys, key => expected.Display.Press(key));
    }

    /// <summary>Runs the same sketch with a limit of 32 writes, and with each flush repeated until it is done.</summary>
    private void AssertNeverBlocks(Sketch sketch, string project, string prefix, string text, int lastMark, long cyclesWithoutLimit)
    {
        string limited = $$"""
            #include <{{project}}Screens.h>
            void finish({{prefix}}_state *state, lcdbake_result result)
            {
                for (GPIOR1 = 0; result == LCDBAKE_MORE; GPIOR1 = 0) {
                    GPIOR1 = 1;
                    result = {{prefix}}_flush(state);
                }
            }
            #define {{prefix}}_init(state, bus) ({{prefix}}_init(state, bus), {{prefix}}_set_flush_limit(state, 32))
            #define {{prefix}}_flush(state) (GPIOR1 = 1, finish(state, {{prefix}}_flush(state)))
            #define {{prefix}}_show(state, screen) (GPIOR1 = 1, finish(state, {{prefix}}_show(state, screen)))
            #define {{prefix}}_open(state, popup) (GPIOR1 = 1, finish(state, {{prefix}}_open(state, popup)))
            {{text}}
            """;

        Dictionary<string, long> run = new Board(sketch.Build(limited), Sketch.UsualPins).Run(lastMark, 2 * cyclesWithoutLimit, BusyCycles);

        (long longest, long all) = (run["longest"], run[$"cycles{lastMark}"]);
        log.WriteLine($"with a limit: longest call {longest} cycles, {all / (double)cyclesWithoutLimit:0.00} times as long in all");
        Assert.InRange(longest, 1, 0.003 * Board.CyclesASecond);
        Assert.InRange(all, cyclesWithoutLimit, 1.4 * cyclesWithoutLimit);
    }
}
