using System.Device.Gpio;
using LcdBake.Emulator;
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
        long cycles = rig.Emulator.Cycles;
        Assert.Equal(rig.Kind is Hookup.Gpio or Hookup.Expander or Hookup.SpiExpander, rig.Bus.CanRead);
        Assert.False(rig.Module.IsHigh(Wire.PanelPower));
        Assert.Equal(0, rig.Module.Strobes);

        rig.Bus.Reset();
        rig.Bus.Reset();
        int[] commands = rig.Pins.Reset == LcdPins.NotConnected ? [0x1B2, 0x190, 0x1B2, 0x190] : [];
        Assert.True(rig.Module.IsHigh(Wire.PanelPower));
        Assert.Equal(commands, rig.Module.Written);
        Assert.Equal(commands.Length, rig.Module.Strobes);
        Assert.Equal(Math.Max(2, commands.Length), rig.Emulator.Cycles - cycles);
        Assert.Equal((LcdAutoMode.Off, DisplayMode.Off), (rig.Emulator.Registers.AutoMode, rig.Emulator.Registers.DisplayMode));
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
            Assert.Equal(shouldDispose, rig.DeviceIsDisposed);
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

    [Theory]
    [InlineData(Hookup.Expander)]
    [InlineData(Hookup.SpiExpander)]
    [InlineData(Hookup.ShiftRegisters)]
    public void Disposal_does_not_throw_when_the_device_is_gone(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        rig.Bus.Reset();
        rig.Glitch.Lasting = true;
        rig.Bus.Dispose();
        Assert.True(rig.DeviceIsDisposed);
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

    [Theory]
    [InlineData(0x00)]
    [InlineData(0xFF)]
    public void A_missing_SPI_expander_is_one_sentence(byte miso)
    {
        var spi = new SimulatedMcp23S17(registers: null, new SimulatedClock(), new Glitch(), 1_000_000) { RestingLevel = miso };
        Assert.Equal("No MCP23S17 answers on SPI bus 0, chip select 0.", Assert.Throws<IOException>(() => new Mcp23S17Bus(spi)).Message);
        Assert.True(spi.IsDisposed);
    }

    [Theory]
    [InlineData(Hookup.SpiExpander)]
    [InlineData(Hookup.ShiftRegisters)]
    public void SPI_that_cannot_be_opened_is_one_sentence(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        rig.Glitch.Lasting = true;
        Assert.Equal(
            "Cannot use SPI bus 0, chip select 0: check that SPI is enabled and that this user is in the spi group (Simulated failure).",
            Assert.Throws<IOException>(() => rig.Bus).Message);
        Assert.True(rig.DeviceIsDisposed);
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
