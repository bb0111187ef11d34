using System.Device.Spi;
using LcdBake.Gpio.Ports;
using LcdBake.Gpio.Signals;

namespace LcdBake.Gpio;

/// <summary>A module wired to two chained 74HC595 or 74HCT595 shift registers on SPI. The bus is write-only.</summary>
/// <remarks>MOSI goes to the first register's SER, SCLK to both SRCLK pins, and the chip select to both RCLK pins.</remarks>
public sealed class Hc595Bus : PinBus
{
    /// <summary>Sets the outputs, with the strobes inactive and panel power off. Missing registers cannot be detected.</summary>
    /// <param name="device">
    /// The registers: SPI mode 0 or 3, at up to 10 MHz on 5 V, or 4 MHz on 3.3 V. The first one's serial output takes up to 40 ns on
    /// 4.5 V, so a clock of up to 20 MHz, though accepted, is only for a faster family such as the 74AHCT595.
    /// </param>
    /// <param name="pins">The wiring, or null for <see cref="LcdPins.Hc595"/>.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of <paramref name="device"/>.</param>
    /// <param name="options">The module and the timing, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring or the SPI settings are impossible.</exception>
    /// <exception cref="IOException">SPI cannot be opened. The message is for the user.</exception>
    public Hc595Bus(SpiDevice device, LcdPins? pins = null, bool shouldDispose = true, LcdBusOptions? options = null)
        : base(Open(device, pins ?? LcdPins.Hc595, shouldDispose, options ?? new LcdBusOptions()))
    {
    }

    internal static PinMap MapPins(LcdPins pins)
    {
        var map = new PinMap(pins);
        map.RequireSixteenPins("the outputs are 0 (the first register's QA) to 15 (the second register's QH)");
        if (map.CanRead)
        {
            throw new ArgumentException("A 74HC595 cannot read. Leave Read unset, and tie /RD to the module's supply.", nameof(pins));
        }

        return map;
    }

    private static Sequencer Open(SpiDevice device, LcdPins pins, bool shouldDispose, LcdBusOptions options)
    {
        SpiRules.Require(device, "74HC595", ShiftRegisterPort.FastestClock);
        PinMap map = MapPins(pins);
        string place = SpiRules.Describe(device);
        var port = new ShiftRegisterPort(device, shouldDispose, map, options);
        try
        {
            return new Sequencer(port, map, options);
        }
        catch (IOException failure)
        {
            port.Dispose();
            throw SpiRules.CannotOpen(place, failure);
        }
    }
}
