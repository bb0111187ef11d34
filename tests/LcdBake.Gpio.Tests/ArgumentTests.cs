using System.Device.Gpio;
using System.Device.Spi;
using LcdBake.Gpio.Tests.Simulation;

namespace LcdBake.Gpio.Tests;

public class ArgumentTests
{
    private static readonly LcdPanel Panel = new(64, 16);

    [Fact]
    public void Impossible_wiring_is_named_before_any_pin_is_opened()
    {
        var rig = new Rig(Hookup.Gpio, Panel);
        using var controller = new GpioController(rig.Gpio);
        AssertRefused("Data takes eight pins, D0 first, not 4.", () => new GpioBus(rig.Pins with { Data = [1, 2, 3, 7] }, controller));
        AssertRefused("D1 and /RD are both on pin 13.", () => new GpioBus(rig.Pins with { Read = 13 }, controller));
        AssertRefused("/RESET cannot be on pin -1", () => new GpioBus(rig.Pins with { Reset = -1 }, controller));
        Assert.Equal(0, rig.Glitch.Steps);
    }

    [Fact]
    public void The_expander_refuses_pins_that_it_lacks_or_cannot_read()
    {
        SimulatedMcp23017 expander = new Rig(Hookup.Expander, Panel).Expander;
        LcdPins wholePort = LcdPins.Mcp23017 with { Data = [0, 1, 2, 3, 4, 5, 6, 7], PanelPower = null };
        AssertRefused("D7 cannot be read on pin 7", () => new Mcp23017Bus(expander, wholePort));
        AssertRefused("/WR cannot be on pin 16", () => new Mcp23017Bus(expander, LcdPins.Mcp23017 with { Write = 16 }));
        Assert.Equal(0, expander.Bytes);

        using var writeOnly = new Mcp23017Bus(expander, wholePort with { Read = null });
        Assert.False(writeOnly.CanRead);
    }

    [Fact]
    public void An_I2C_clock_that_would_outrun_the_chip_is_refused_where_nothing_polls()
    {
        var options = new LcdBusOptions { OscillatorHz = 400_000 };
        AssertRefused("at up to 450000 Hz, not 1000000", () => new Rig(Hookup.ExpanderWriteOnly, Panel) { Options = options }.Bus);
        Assert.True(new Rig(Hookup.Expander, Panel) { Options = options }.Bus.CanRead);
    }

    [Fact]
    public void The_SPI_buses_refuse_pins_that_they_lack()
    {
        SimulatedSpi spi = new Rig(Hookup.SpiExpander, Panel).Spi;
        AssertRefused("/WR cannot be on pin 16", () => new Mcp23S17Bus(spi, LcdPins.Mcp23S17 with { Write = 16 }));
        AssertRefused("/WR cannot be on pin 16", () => new Hc595Bus(spi, LcdPins.Hc595 with { Write = 16 }));
        AssertRefused("A 74HC595 cannot read", () => new Hc595Bus(spi, LcdPins.Hc595 with { Read = 15 }));
        AssertRefused("use LcdPins.NotConnected", () => new Hc595Bus(spi, LcdPins.Hc595 with { Reset = -1 }));
        Assert.Equal(0, spi.Transfers);
    }

    [Fact]
    public void The_SPI_buses_refuse_settings_that_their_parts_cannot_use()
    {
        (string Reason, Action<SpiConnectionSettings> Change)[] mistakes =
        [
            ("mode 0 or 3, not Mode1", settings => settings.Mode = SpiMode.Mode1),
            ("MsbFirst", settings => settings.DataFlow = DataFlow.LsbFirst),
            ("of 8, not 16", settings => settings.DataBitLength = 16),
            ("active low", settings => settings.ChipSelectLineActiveState = PinValue.High),
            ("0000000 Hz, not 20000001", settings => settings.ClockFrequency = 20_000_001),
            ("Hz, not 0", settings => settings.ClockFrequency = 0),
        ];
        foreach ((string reason, Action<SpiConnectionSettings> change) in mistakes)
        {
            SimulatedSpi spi = new Rig(Hookup.SpiExpander, Panel).Spi;
            change(spi.ConnectionSettings);
            AssertRefused(reason, () => new Mcp23S17Bus(spi));
            AssertRefused(reason, () => new Hc595Bus(spi));
        }
    }

    [Fact]
    public void Options_out_of_range_are_refused()
    {
        AssertRefused("400000 to 5500000", () => new LcdBusOptions { OscillatorHz = 4 });
        AssertRefused("up to 1700000", () => new LcdBusOptions { I2cHz = 3_400_000 });
        AssertRefused("0 to 1 ms", () => new LcdBusOptions { Margin = TimeSpan.FromTicks(-1) });
        AssertRefused("5, 6, 7 or 8", () => new LcdBusOptions { Panel = Panel with { CellWidth = 9 } });
    }

    [Theory]
    [InlineData(Hookup.GpioWriteOnly)]
    [InlineData(Hookup.ExpanderWriteOnly)]
    [InlineData(Hookup.SpiExpanderWriteOnly)]
    [InlineData(Hookup.ShiftRegisters)]
    public void A_write_only_bus_refuses_to_read(Hookup hookup)
    {
        var rig = new Rig(hookup, Panel);
        Assert.Throws<NotSupportedException>(() => rig.Bus.ReadStatus());
        Assert.Throws<NotSupportedException>(() => rig.Bus.ReadData());
        Assert.Equal(0, rig.Module.Strobes);
    }

    private static void AssertRefused(string reason, Func<object> create) =>
        Assert.Contains(reason, Assert.ThrowsAny<ArgumentException>(create).Message, StringComparison.Ordinal);
}
