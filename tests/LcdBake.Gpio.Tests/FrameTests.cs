using LcdBake.Emulator;
using LcdBake.Gpio.Tests.Simulation;

namespace LcdBake.Gpio.Tests;

public class FrameTests
{
    private static readonly LcdPanel Small = new(96, 32);

    public static IEnumerable<object[]> Panels =>
        from hookup in Enum.GetValues<Hookup>()
        from cellWidth in Enumerable.Range(5, 4)
        from scan in Enum.GetValues<LcdScan>()
        select new object[] { hookup, cellWidth, scan };

    [Theory]
    [MemberData(nameof(Panels))]
    public void The_test_pattern_is_the_same_through_the_pins(Hookup hookup, int cellWidth, LcdScan scan)
    {
        LcdPanel panel = Small with { CellWidth = cellWidth, Scan = scan };
        AssertSameAsDirect(new Rig(hookup, panel), bus => LcdTestPattern.Show(bus, panel));
    }

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void Glyphs_single_bytes_bits_and_the_cursor_are_the_same_through_the_pins(Hookup hookup) =>
        AssertSameAsDirect(new Rig(hookup, Small), Scene);

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void The_default_options_suit_the_widest_panel(Hookup hookup)
    {
        var panel = new LcdPanel(640, 16);
        AssertSameAsDirect(new Rig(hookup, panel) { Options = new() }, bus => LcdTestPattern.Show(bus, panel));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void Expanders_and_shift_registers_take_their_lines_on_any_pins(int seed)
    {
        int[] pins = [.. Enumerable.Range(0, 15).Where(pin => pin != 7)];
        new Random(seed).Shuffle(pins);
        var wiring = new LcdPins
        {
            Data = pins[..8],
            Write = pins[8],
            Read = seed % 2 == 0 ? pins[9] : null,
            ChipEnable = pins[10],
            CommandData = pins[11],
            Direction = pins[12],
            PanelPower = pins[13],
            Reset = 7,
        };
        AssertSameAsDirect(new Rig(Hookup.Expander, Small) { Pins = wiring }, Scene);
        AssertSameAsDirect(new Rig(Hookup.SpiExpander, Small) { Pins = wiring }, Scene);
        AssertSameAsDirect(new Rig(Hookup.ShiftRegisters, Small) { Pins = wiring with { Read = null } }, Scene);
    }

    [Theory]
    [InlineData(Hookup.Gpio)]
    [InlineData(Hookup.Expander)]
    [InlineData(Hookup.SpiExpander)]
    [InlineData(Hookup.GpioNoReset)]
    [InlineData(Hookup.ExpanderNoReset)]
    [InlineData(Hookup.SpiExpanderNoReset)]
    public void Every_byte_value_reads_back_and_the_self_test_passes(Hookup hookup)
    {
        var rig = new Rig(hookup, Small);
        LcdSelfTestResult result = LcdSelfTest.Run(rig.Bus, Small);
        Assert.True(result.Passed, result.Message);

        var chip = new T6963C(rig.Bus, Small);
        byte[] sent = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];
        byte[] received = new byte[sent.Length];
        chip.WriteBlock(0x100, sent);
        chip.ReadBlock(0x100, received);
        Assert.Equal(sent, received);
        Assert.Empty(rig.Violations);
    }

    [Theory]
    [InlineData(Hookup.GpioWriteOnly, 400_000, 400_000)]
    [InlineData(Hookup.ExpanderWriteOnly, 400_000, 450_000)]
    [InlineData(Hookup.ExpanderWriteOnly, 1_600_000, 1_700_000)]
    public void Pacing_holds_at_the_limits_of_the_options(Hookup hookup, int oscillatorHz, int i2cHz) =>
        AssertSameAsDirect(new Rig(hookup, Small) { Options = new() { Panel = Small, OscillatorHz = oscillatorHz, I2cHz = i2cHz } }, Scene);

    [Theory]
    [InlineData(Hookup.Expander, 400_000, 1_700_000)]
    [InlineData(Hookup.Expander, 1_000_000, 1_000_000)]
    [InlineData(Hookup.SpiExpander, 400_000, 10_000_000)]
    [InlineData(Hookup.SpiExpander, 1_000_000, 1_000_001)]
    [InlineData(Hookup.SpiExpanderWriteOnly, 400_000, 10_000_000)]
    [InlineData(Hookup.SpiExpanderWriteOnly, 1_000_000, 500_000)]
    [InlineData(Hookup.SpiExpanderWriteOnly, 5_500_000, 7_000_000)]
    [InlineData(Hookup.ShiftRegisters, 400_000, 20_000_000)]
    [InlineData(Hookup.ShiftRegisters, 5_500_000, 500_000)]
    public void Runs_suit_the_slowest_oscillator_at_any_link_speed(Hookup hookup, int oscillatorHz, int linkHz)
    {
        var options = new LcdBusOptions { OscillatorHz = oscillatorHz, I2cHz = Math.Min(linkHz, 1_700_000) };
        AssertSameAsDirect(new Rig(hookup, Small) { Options = options, OscillatorHz = oscillatorHz, SpiHz = linkHz }, Scene);
    }

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void The_font_select_pin_follows_the_drivers_panel_with_no_options(Hookup hookup)
    {
        LcdPanel panel = Small with { CellWidth = 6 };
        var rig = new Rig(hookup, panel) { Options = new() };
        AssertSameAsDirect(rig, bus => LcdTestPattern.Show(new TraceRecorder(bus, panel, TextWriter.Null), panel));
        Assert.True(rig.Module.IsHigh(Wire.FontSelect));
    }

    [Fact]
    public void A_panel_in_the_options_wins_over_the_drivers()
    {
        var rig = new Rig(Hookup.GpioWriteOnly, Small with { CellWidth = 6 });
        new T6963C(rig.Bus, Small).Reset();
        Assert.True(rig.Module.IsHigh(Wire.FontSelect));
    }

    [Theory]
    [InlineData(Hookup.SpiExpanderWriteOnly, 1_000_000)]
    [InlineData(Hookup.ShiftRegistersNoReset, 1_000)]
    [InlineData(Hookup.Gpio, 52)]
    [InlineData(Hookup.Gpio, 1_000)]
    [InlineData(Hookup.GpioWriteOnly, 1_000)]
    [InlineData(Hookup.GpioWriteOnly, 15_600_000)]
    [InlineData(Hookup.ExpanderWriteOnly, 1_000_000)]
    public void A_coarse_clock_cuts_no_wait_short(Hookup hookup, int resolution) =>
        AssertSameAsDirect(new Rig(hookup, Small) { Clock = new() { Resolution = resolution } }, Scene);

    private static void Scene(LcdBus bus)
    {
        var chip = new T6963C(bus, Small);
        LcdTestPattern.Show(bus, Small);
        chip.SetOffsetRegister(3);
        chip.WriteBlock(0x1C00, [0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C]);
        chip.SetAddressPointer(14);
        chip.WriteData(0x80, PointerStep.Decrement);
        chip.WriteData(0x21);
        chip.SetAddressPointer(0x90);
        chip.SetBit(7);
        chip.SetBit(2);
        chip.ResetBit(7);
        chip.SetCursorPointer(9, 2);
        chip.SetCursorHeight(3);
        chip.SetMode(LayerMerge.Xor);
        chip.SetDisplayMode(DisplayMode.Text | DisplayMode.Graphic | DisplayMode.Cursor);
    }

    private static void AssertSameAsDirect(Rig rig, Action<LcdBus> draw)
    {
        var direct = new LcdEmulator(rig.Emulator.Panel);
        draw(direct);
        draw(rig.Bus);
        Assert.Empty(rig.Violations);
        Assert.Contains('#', direct.Capture().ToString());
        Dots.AssertEqual(direct.Capture().ToString(), rig.Emulator.Capture().ToString());
    }
}
