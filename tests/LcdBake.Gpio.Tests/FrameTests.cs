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
    public void The_expander_takes_its_lines_on_any_pins(int seed)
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
    }

    [Theory]
    [InlineData(Hookup.Gpio)]
    [InlineData(Hookup.Expander)]
    public void Every_byte_value_reads_back_and_the_self_test_passes(Hookup hookup)
    {
        var rig = new Rig(hookup, Small);
        Assert.True(LcdSelfTest.Run(rig.Bus, Small).Passed);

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
