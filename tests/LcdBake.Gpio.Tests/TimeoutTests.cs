using LcdBake.Gpio.Tests.Simulation;

namespace LcdBake.Gpio.Tests;

public class TimeoutTests
{
    private static readonly LcdPanel Panel = new(64, 16);

    public static TheoryData<Hookup> Readable { get; } =
        [.. Enum.GetValues<Hookup>().Where(hookup => new Rig(hookup, Panel).Pins.Read is not null)];

    [Theory]
    [MemberData(nameof(Readable))]
    public void A_missing_module_times_out(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        rig.Module.IsMissing = true;
        Assert.Equal(0x00, Assert.Throws<LcdTimeoutException>(Driver(rig).Reset).Status);
        Assert.Empty(rig.Module.Violations);
    }

    [Theory]
    [MemberData(nameof(Readable))]
    public void A_chip_that_gets_stuck_times_out_in_any_call(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        T6963C chip = Driver(rig);
        chip.Reset();
        rig.Module.StuckStatus = 0x20;
        rig.Module.Written.Clear();
        Action[] calls = [() => chip.WriteData(1), () => chip.SetBit(0), () => chip.WriteBlock(0, new byte[9])];
        Assert.All(calls, call => Assert.Equal(0x20, Assert.Throws<LcdTimeoutException>(call).Status));
        Assert.Empty(rig.Module.Written);
    }

    [Theory]
    [InlineData(Hookup.Expander)]
    [InlineData(Hookup.SpiExpander)]
    public void A_chip_whose_status_really_is_0xFF_is_not_taken_for_a_missing_one(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel) { Pins = LcdPins.Mcp23017 with { Direction = 15 } };
        rig.Module.StuckStatus = 0xFF;
        Assert.Equal(0xFF, rig.Bus.ReadStatus());
        Assert.Empty(rig.Violations);
    }

    private static T6963C Driver(Rig rig) => new(rig.Bus, Panel) { Timeout = TimeSpan.FromMilliseconds(10) };
}
