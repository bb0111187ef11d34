using System.Device.Gpio;
using LcdBake.Gpio.Tests.Simulation;

namespace LcdBake.Gpio.Tests;

public class LifetimeTests
{
    private static readonly LcdPanel Panel = new(64, 16);

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void Opening_makes_no_strobe_and_panel_power_waits_for_the_reset(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        Assert.Equal(hookup is Hookup.Gpio or Hookup.Expander, rig.Bus.CanRead);
        Assert.False(rig.Module.IsHigh(Wire.PanelPower));

        rig.Bus.Reset();
        rig.Bus.Reset();
        Assert.True(rig.Module.IsHigh(Wire.PanelPower));
        Assert.Equal(0, rig.Module.Strobes);
        Assert.Equal(2, rig.Emulator.Cycles);
        Assert.Empty(rig.Violations);
    }

    [Theory]
    [InlineData(Hookup.Gpio)]
    [InlineData(Hookup.GpioWriteOnly)]
    public void A_driver_whose_new_outputs_dip_low_makes_no_strobe_either(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel) { DipsOnOpening = true };
        rig.Bus.Reset();
        Assert.Equal(0, rig.Module.Strobes);
    }

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void Disposal_turns_panel_power_off_first_and_follows_shouldDispose(Hookup hookup)
    {
        foreach (bool shouldDispose in new[] { true, false })
        {
            var rig = new Rig(hookup, Panel) { ShouldDispose = shouldDispose };
            rig.Bus.Reset();
            rig.Bus.Dispose();
            rig.Bus.Dispose();

            Assert.False(rig.Module.IsHigh(Wire.PanelPower));
            Assert.Empty(rig.Violations);
            Assert.Equal(shouldDispose, rig.UsesGpio ? rig.Gpio.IsDisposed : rig.Expander.IsDisposed);
            Assert.Equal(0, rig.Gpio.OpenPins);
            Assert.Throws<ObjectDisposedException>(() => rig.Bus.WriteData(0));
            Assert.Throws<ObjectDisposedException>(rig.Bus.Reset);
        }
    }

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void Disposal_after_a_failure_still_turns_panel_power_off(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        rig.Bus.Reset();
        rig.Glitch.FailAfter(3);
        Assert.Throws<IOException>(() => rig.Bus.WriteData(0x55));
        rig.Bus.Dispose();
        Assert.False(rig.Module.IsHigh(Wire.PanelPower));
        Assert.Empty(rig.Violations);
    }

    [Fact]
    public void Disposal_does_not_throw_when_the_expander_is_gone()
    {
        var rig = new Rig(Hookup.Expander, Panel);
        rig.Bus.Reset();
        rig.Glitch.Lasting = true;
        rig.Bus.Dispose();
        Assert.True(rig.Expander.IsDisposed);
    }

    [Fact]
    public void The_callers_controller_keeps_its_other_pins_and_may_be_disposed_of_first()
    {
        var rig = new Rig(Hookup.GpioWriteOnly, Panel);
        var controller = new GpioController(rig.Gpio);
        controller.OpenPin(18);
        new GpioBus(rig.Pins, controller, shouldDispose: false).Dispose();
        Assert.Equal(1, rig.Gpio.OpenPins);

        var bus = new GpioBus(LcdPins.RaspberryPi, controller, shouldDispose: false);
        controller.Dispose();
        bus.Dispose();
        Assert.Equal(0, rig.Gpio.OpenPins);
    }

    [Fact]
    public void A_failure_at_any_step_of_opening_leaves_no_pin_open()
    {
        for (int step = 0; step < 40; step++)
        {
            var rig = new Rig(Hookup.Gpio, Panel) { ShouldDispose = false };
            rig.Glitch.FailAfter(step);
            Assert.Equal("The GPIO pins could not be opened (Simulated failure).", Assert.Throws<IOException>(() => rig.Bus).Message);
            Assert.Equal(0, rig.Gpio.OpenPins);
        }
    }

    [Theory]
    [InlineData(typeof(PlatformNotSupportedException), "No GPIO was found on this machine (a Raspberry Pi 5 needs libgpiod installed).")]
    [InlineData(typeof(DirectoryNotFoundException), "No GPIO was found on this machine (a Raspberry Pi 5 needs libgpiod installed).")]
    [InlineData(
        typeof(UnauthorizedAccessException), "This user may not open the GPIO pins (on Raspberry Pi OS, members of the gpio group may).")]
    public void Missing_GPIO_is_one_sentence(Type cause, string sentence)
    {
        var failure = (Exception)Activator.CreateInstance(cause)!;
        IOException thrown =
            Assert.Throws<IOException>(() => new GpioBus(LcdPins.RaspberryPi, () => throw failure, true, new LcdBusOptions()));
        Assert.Equal(sentence, thrown.Message);
        Assert.Same(failure, thrown.InnerException);
    }

    [Fact]
    public void A_missing_expander_is_one_sentence()
    {
        var rig = new Rig(Hookup.Expander, Panel);
        rig.Glitch.Lasting = true;
        Assert.Equal("No MCP23017 answers at 0x20 on I2C bus 1.", Assert.Throws<IOException>(() => new Mcp23017Bus(rig.Expander)).Message);
        Assert.True(rig.Expander.IsDisposed);
    }
}
