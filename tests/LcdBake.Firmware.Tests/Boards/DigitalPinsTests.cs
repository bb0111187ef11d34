using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Emulator;
using LcdBake.Tool.Loading;

namespace LcdBake.Firmware.Tests.Boards;

/// <summary>The example sketch through digitalWrite, on a mock core with each family's pin rules.</summary>
[Collection(nameof(Library))]
public sealed class DigitalPinsTests(Library library)
{
    private const string Plain = "2 3 4 5 6 7 8 9 10 11 12 -=1 -=1 -=1";
    private const string PlainPins = "pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);";
    private const string FiveVolts = "2 3 4 5 6 7 8 9 10 11 12 14 15 -=1";
    private const string Mbed = "ARDUINO_ARCH_RP2040 ARDUINO_ARCH_MBED";

    [NeedsProgramTheory("g++")]
    [InlineData("ESP8266", "12 13 14 15 16 0 2 3 4 5 -=0 -=1 -=1 -=1")]
    [InlineData("ESP32 CONFIG_IDF_TARGET_ESP32", "13 14 18 19 21 22 23 25 26 27 32 -=1 -=1 -=1")]
    [InlineData("ESP32 CONFIG_IDF_TARGET_ESP32S3", "4 5 6 7 8 9 10 11 12 13 14 -=1 -=1 -=1")]
    [InlineData("ESP32 CONFIG_IDF_TARGET_ESP32C3", "0 1 2 3 4 5 6 7 8 10 -=0 -=1 -=1 -=1")]
    [InlineData("ARDUINO_ARCH_RP2040", Plain)]
    [InlineData("TEENSYDUINO", Plain)]
    [InlineData("ARDUINO_AVR_NANO_EVERY __AVR_XMEGA__", FiveVolts)]
    public void The_example_runs_on_each_familys_pins_with_no_stray_pulse(string macros, string wires)
    {
        WiredBoard board = Run(macros, wires, PlainPins);

        Assert.DoesNotContain(board['P'], pulse => wires.Split(' ').Skip(8).Contains($"{pulse.Value}"));
        Assert.Equal(wires == FiveVolts, board['S'].Any());
        if (macros == "ESP8266")
        {
            Assert.InRange(board['Y'].Single().Value, 1, 20_000_000);
        }
    }

    [NeedsProgramTheory("g++")]
    [InlineData("ARDUINO_ARCH_RENESAS_UNO", FiveVolts, PlainPins)]
    [InlineData(Mbed, "2 3 4 5 6 7 8 9 10 11 -=0 12 13 1", "pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, NotWired, 12, 13, 1);")]
    [InlineData(Mbed, "2 3 4 5 6 7 8 9 10 -=0 12 11 -=1 -=1", "pins(2, 3, 4, 5, 6, 7, 8, 9, 10, NotWired, 12, 11);")]
    public void Where_a_core_starts_each_output_low_the_pulses_do_no_harm(string macros, string wires, string pins)
    {
        WiredBoard board = Run(macros, wires, pins);

        // With /WR tied low, a poll would be a command write.
        Assert.Equal(wires.Split(' ')[9] != "-=0", board['S'].Any());
    }

    private static LcdFrame Expected()
    {
        DisplayClass display = new BakedProject("Thermostat", [typeof(Samples.Thermostat)]).Displays[0];
        var glass = new LcdEmulator(display.Panel);
        LcdDisplay lcd = display.Create(glass);
        IReadOnlyList<ScreenObject> layers = display.LayersOf(lcd);
        foreach (LiveProperty live in layers.SelectMany(layer => layer.Live))
        {
            live.ShowSample();
        }

        lcd.Show(layers.Select(layer => layer.Layer.Owner).OfType<LcdScreen>().First());
        return glass.Capture();
    }

    private WiredBoard Run(string macros, string wires, string pins)
    {
        string sketch = library.Example("ThermostatDemo");
        Assert.Contains(PlainPins, sketch, StringComparison.Ordinal);
        sketch = sketch.Replace(PlainPins, pins, StringComparison.Ordinal);
        string program = library.OnMockCore(Regex.Replace(macros + pins, @"\W", ""), sketch, macros);
        string timing = Regex.Match(File.ReadAllText(library["src/ThermostatScreens.h"]), @"(\d+)UL").Groups[1].Value;

        WiredBoard board = new WiredBoard(library, Library.Panel, int.Parse(timing, CultureInfo.InvariantCulture)).Run(program, wires);

        Assert.Empty(board['B']);
        Assert.Null(board.Chip.Capture().DifferenceFrom(Expected()));
        board.AssertCleanPins();
        return board;
    }
}
