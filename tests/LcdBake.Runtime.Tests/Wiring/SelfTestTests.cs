using LcdBake.Emulator;

namespace LcdBake.Runtime.Tests.Wiring;

public class SelfTestTests
{
    private static readonly LcdPanel Panel = new(240, 128);

    public static IEnumerable<object[]> LinesAndLevels(int lines) =>
        Enumerable.Range(0, lines).SelectMany(line => new object[][] { [line, false], [line, true] });

    [Theory]
    [InlineData(2048, LcdScan.Single)]
    [InlineData(8192, LcdScan.Single)]
    [InlineData(65536, LcdScan.Single)]
    [InlineData(8192, LcdScan.Dual)]
    [InlineData(65536, LcdScan.Dual)]
    public void A_sound_module_passes_without_a_violation_even_if_left_in_auto_mode(int vram, LcdScan scan)
    {
        LcdPanel panel = Panel with { Vram = vram, Scan = scan };
        var module = new LcdEmulator(panel, new LcdEmulatorOptions { Busy = true });
        new T6963C(module, panel).BeginAutoWrite();

        LcdSelfTestResult result = LcdSelfTest.Run(module, panel);
        Assert.True(result.Passed, result.Message);
        Assert.Equal(vram, result.Vram);
        Assert.Empty(module.Violations);
    }

    [Theory]
    [InlineData(0x00, "nothing drives the data lines (status 0x00)")]
    [InlineData(0xFF, "nothing drives the data lines (status 0xFF)")]
    [InlineData(0x20, "does not become ready (status 0x20)")]
    public void A_status_that_never_changes_is_no_answer(int status, string words) =>
        AssertFinds(LcdSelfTestOutcome.NoAnswer, words, new FaultyWires(new LcdEmulator(Panel), value => value, _ => status));

    [Fact]
    public void Floating_lines_that_keep_the_last_byte_driven_are_no_answer()
    {
        int held = 0xFF;
        AssertFinds(
            LcdSelfTestOutcome.NoAnswer, "nothing drives", new FaultyWires(new LcdEmulator(Panel), value => held = value, _ => held));
    }

    [Theory]
    [MemberData(nameof(LinesAndLevels), 8)]
    public void A_stuck_line_is_named_though_it_garbles_commands_and_status(int line, bool high)
    {
        var module = new LcdEmulator(Panel, new LcdEmulatorOptions { Busy = true, Seed = line });
        var wires = new FaultyWires(module, value => Stick(value, line, high));
        Assert.Equal([line], AssertFinds(LcdSelfTestOutcome.StuckDataLine, $"D{line} is stuck {(high ? "high" : "low")}", wires).DataLines);
        Assert.Equal(DisplayMode.Off, module.Registers.DisplayMode);
    }

    [Theory]
    [MemberData(nameof(LinesAndLevels), 8)]
    public void A_line_that_is_stuck_only_towards_the_host_is_named(int line, bool high)
    {
        var wires = new FaultyWires(new LcdEmulator(Panel), value => value, value => Stick(value, line, high));
        Assert.Equal([line], AssertFinds(LcdSelfTestOutcome.StuckDataLine, $"D{line} is stuck {(high ? "high" : "low")}", wires).DataLines);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(5, true)]
    [InlineData(7, true)]
    public void A_line_that_is_stuck_only_towards_the_chip_is_named(int line, bool high)
    {
        var wires = new FaultyWires(new LcdEmulator(Panel), value => Stick(value, line, high), value => value);
        Assert.Equal([line], AssertFinds(LcdSelfTestOutcome.StuckDataLine, $"D{line} is stuck", wires).DataLines);
    }

    [Fact]
    public void Two_stuck_lines_are_both_named() => AssertFinds(
        LcdSelfTestOutcome.StuckDataLine,
        "D4 is stuck low and D6 is stuck high",
        new FaultyWires(new LcdEmulator(Panel), value => (value & ~0x10) | 0x40));

    [Theory]
    [MemberData(nameof(LinesAndLevels), 7)]
    public void A_short_between_neighbours_is_named_whichever_level_wins(int line, bool highWins)
    {
        int pair = 3 << line;
        var wires = new FaultyWires(new LcdEmulator(Panel), value => Agree(value, pair) ? value : highWins ? value | pair : value & ~pair);
        Assert.Equal([line, line + 1], AssertFinds(LcdSelfTestOutcome.ShortedDataLines, $"D{line} and D{line + 1}", wires).DataLines);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(3, 4)]
    [InlineData(6, 7)]
    public void Crossed_lines_do_not_pass_though_bytes_come_back_uncrossed(int first, int second)
    {
        int pair = (1 << first) | (1 << second);
        var wires = new FaultyWires(new LcdEmulator(Panel), value => Agree(value, pair) ? value : value ^ pair);
        AssertFinds(LcdSelfTestOutcome.WrongData, "the order of the data lines", wires);
    }

    [Theory]
    [InlineData(8192, 32768, LcdScan.Single, true)]
    [InlineData(32768, 65536, LcdScan.Single, true)]
    [InlineData(4096, 8192, LcdScan.Single, true)]
    [InlineData(4096, 8192, LcdScan.Single, false)]
    [InlineData(6144, 8192, LcdScan.Single, false)]
    [InlineData(8192, 16384, LcdScan.Dual, true)]
    [InlineData(16384, 65536, LcdScan.Dual, true)]
    public void Less_RAM_than_declared_is_measured(int fitted, int declared, LcdScan scan, bool mirrors)
    {
        var module = new LcdEmulator(Panel with { Vram = fitted, Scan = scan }, new LcdEmulatorOptions { MirrorRam = mirrors });
        LcdPanel panel = Panel with { Vram = declared, Scan = scan };
        Assert.Equal(fitted, AssertFinds(LcdSelfTestOutcome.LessRam, $"has {fitted} bytes of RAM, not the {declared}", module, panel).Vram);
    }

    [Fact]
    public void A_single_scan_module_declared_dual_has_no_lower_half() =>
        AssertFinds(LcdSelfTestOutcome.LessRam, "probably single-scan", new LcdEmulator(Panel), Panel with { Scan = LcdScan.Dual });

    [Fact]
    public void A_write_only_bus_is_left_alone()
    {
        var module = new LcdEmulator(Panel, new LcdEmulatorOptions { WriteOnly = true });
        AssertFinds(LcdSelfTestOutcome.WriteOnly, "test pattern", module);
        Assert.Equal(0, module.Cycles);
    }

    private static bool Agree(int value, int pair) => (value & pair) == 0 || (value & pair) == pair;

    private static int Stick(int value, int line, bool high) => high ? value | (1 << line) : value & ~(1 << line);

    private static LcdSelfTestResult AssertFinds(LcdSelfTestOutcome outcome, string words, LcdBus bus, LcdPanel? panel = null)
    {
        LcdSelfTestResult result = LcdSelfTest.Run(bus, panel ?? Panel);
        Assert.True(result.Outcome == outcome && result.Message.Contains(words, StringComparison.Ordinal), $"{result.Outcome}: {result}");
        Assert.False(result.Passed);
        return result;
    }
}
