using System.Globalization;
using LcdBake.Firmware.Tests.Support;
using Xunit.Abstractions;

namespace LcdBake.Firmware.Tests.Boards;

/// <summary>LcdBakePins on an AVR's ports, with a chip that drops any byte that comes too early.</summary>
[Collection(nameof(Library))]
public sealed class PortPinsTests(Library library, ITestOutputHelper log)
{
    private const string Uno = "D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5";
    private const string Mega =
        "E0 E1 E4 E5 G5 E3 H3 H4 H5 H6 B4 B5 B6 B7 J1 J0 H1 H0 D3 D2 D1 D0 A0 A1 A2 A3 A4 A5 A6 A7 C7 C6 C5 C4 C3 C2";
    private const int NotWired = 255;

    /// <summary>The last pin is one that an interrupt changes. A dash is a line that is tied.</summary>
    [NeedsProgramTheory("arduino-builder")]
    [InlineData(Uno, "2 3 4 5 6 7 8 9 10 11 12 14 15 13", 140)]
    [InlineData(Uno, "8 9 10 11 4 5 6 7 15 17 14 18 16 3", 140)]
    [InlineData(Uno, "0 1 2 3 4 5 6 7 8 9 - 10 - 11", 140)]
    [InlineData(Uno, "6 7 8 9 10 11 12 13 2 3 4 5 14 1", 140)]
    [InlineData(Uno, "13 0 1 2 3 4 5 6 8 9 10 11 12 7", 250)]
    [InlineData(Uno, "9 2 14 13 3 19 12 0 7 5 8 16 17 6", 650)]
    [InlineData(Uno, "2 3 4 5 6 7 8 9 10 11 12 - 15 13", 220)]
    [InlineData(Uno, "2 3 4 5 6 7 8 9 10 - 12 14 15 13", 220)]
    [InlineData(Mega, "22 23 24 25 26 27 28 29 30 31 32 33 34 35", 140)]
    [InlineData(Mega, "2 3 4 5 6 7 8 9 10 11 12 13 15 16", 400)]
    [InlineData(Mega, "6 7 8 9 2 3 4 5 10 11 12 14 15 16", 800)]
    [InlineData(Mega, "6 7 8 9 2 3 4 5 10 11 - - - 16", 450)]
    public void Runs_arrive_whole_and_in_time_beside_an_interrupt(string board, string pins, int mostCyclesAByte)
    {
        WiredBoard wired = Run(board, pins);

        // Step 1 is a run of 255 bytes with no interrupt.
        long cycles = Cycles(wired, 1) / 255;
        log.WriteLine($"{cycles} cycles a byte; interrupts off for {wired['I'].Single().Value}");
        Assert.InRange(cycles, 1, mostCyclesAByte);
        Assert.InRange(wired['I'].Single().Value, 1, 60);
    }

    [NeedsProgramFact("arduino-builder")]
    public void Any_pins_of_an_uno_will_do()
    {
        var random = new Random(25);
        for (int trial = 0; trial < 8; trial++)
        {
            int[] pins = [.. Enumerable.Range(0, 20)];
            random.Shuffle(pins);
            Run(Uno, string.Join(' ', pins[..14]));
        }
    }

    [NeedsProgramTheory("avr-g++")]
    [InlineData("atxmega128a1")]
    [InlineData("atmega32")]
    [InlineData("atmega128")]
    [InlineData("atmega32u4")]
    [InlineData("attiny88")]
    public void It_compiles_for_other_avrs(string mcu)
    {
        const string Core = "/usr/share/arduino/hardware/arduino/avr/cores/arduino";
        using var scratch = new Scratch();
        scratch.Write("pins_arduino.h", "");
        scratch.Write("main.cpp", """
            #include <ThermostatScreens.h>
            LcdBakePins pins(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
            const lcdbake_bus *start() { return pins.begin(ThermostatTiming); }
            """);
        string core = mcu.StartsWith("atx", StringComparison.Ordinal) ? Library.Source("xmega") : Core;
        string[] options = [$"-mmcu={mcu}", "-DF_CPU=8000000L", "-std=gnu++11", "-Os", "-Wall", "-Wextra", "-Werror"];

        Toolchain.Run("avr-g++", scratch.Root, [.. options, "-I", core, "-I.", "-I", library["src"], "-c", "main.cpp"]);
    }

    private static long Cycles(WiredBoard board, int step)
    {
        BoardEvent[] marks = [.. board['M'].SkipWhile(mark => mark.Value != step).Take(2)];
        return (marks[1].Nanoseconds - marks[0].Nanoseconds) * 16 / 1000;
    }

    private static string Wire(string board, int line, int pin)
    {
        const int Write = 9, Enable = 10;
        if (pin == NotWired)
        {
            return line is Write or Enable ? "-=0" : "-=1";
        }

        string port = board.Split(' ')[pin];
        return $"{((port[0] - 'A') * 8) + port[1] - '0'}";
    }

    private WiredBoard Run(string board, string pinList)
    {
        int[] pins = [.. pinList.Split(' ').Select(pin => pin == "-" ? NotWired : int.Parse(pin, CultureInfo.InvariantCulture))];
        string wires = string.Join(' ', pins[..13].Select((pin, line) => Wire(board, line, pin))) + " -=1";
        (string mcu, string variant) = board == Uno ? ("atmega328p", "standard") : ("atmega2560", "mega");
        var wired = new WiredBoard(library, Library.Panel)
        {
            Behaviour = (it, cycle) => (byte)(it.Play(cycle) & ~(it.Mark switch { 10 => 0x01, 11 => 0x02, 12 => 0x08, _ => 0 })),
        };

        wired.Run(library.Bench, wires, [mcu, library.RunsFor(mcu, variant), "never", .. pins.Select(pin => $"{pin}")]);

        for (int page = 0; page < 2; page++)
        {
            IEnumerable<int> indexes = Enumerable.Range(0, 255);
            Assert.Equal(indexes.Select(i => (byte)((i * 37) + page)), indexes.Select(i => wired.Chip.Peek((page << 8) + i)));
        }

        Assert.Equal((0, 0xAB), (wired.Chip.Peek(0x200), wired.Chip.Peek(0x201)));
        bool canRead = pins[9] != NotWired && pins[11] != NotWired;
        Assert.Equal(canRead, wired['S'].Any());
        if (canRead)
        {
            // With a ready bit missing it sends nothing, and gives up after about 0.3 ms.
            Assert.Equal([10, 20, 11, 20, 12, 20, 255], wired['M'].Select(mark => mark.Value).TakeLast(7));
            Assert.All([10, 11, 12], step => Assert.InRange(Cycles(wired, step) / 16, 200, 450));
        }

        wired.AssertCleanPins();
        return wired;
    }
}
