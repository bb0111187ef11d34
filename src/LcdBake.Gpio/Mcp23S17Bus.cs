using System.Device.Spi;
using LcdBake.Gpio.Ports;
using LcdBake.Gpio.Signals;

namespace LcdBake.Gpio;

/// <summary>A module wired to an MCP23S17 SPI expander. The bus uses the whole expander and its chip select.</summary>
/// <remarks>
/// Tie A0 to A2 low, and connect SO even for write-only wiring. <see cref="PinBus.Reset"/> also sets up an expander that has lost power.
/// </remarks>
public sealed class Mcp23S17Bus : PinBus
{
    /// <summary>Sets the expander up, with the strobes inactive and panel power off.</summary>
    /// <param name="device">The expander: SPI mode 0 or 3, at up to 10 MHz.</param>
    /// <param name="pins">The wiring, or null for <see cref="LcdPins.Mcp23S17"/>.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of <paramref name="device"/>.</param>
    /// <param name="options">The module and the timing, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring or the SPI settings are impossible.</exception>
    /// <exception cref="IOException">SPI cannot be opened, or the expander does not answer. The message is for the user.</exception>
    public Mcp23S17Bus(SpiDevice device, LcdPins? pins = null, bool shouldDispose = true, LcdBusOptions? options = null)
        : base(Open(device, pins ?? LcdPins.Mcp23S17, shouldDispose, options ?? new LcdBusOptions()))
    {
    }

    internal static PinMap MapPins(LcdPins pins)
    {
        var map = new PinMap(pins);
        map.RequireSixteenPins(ExpanderPort.PinNames);
        return map;
    }

    private static Sequencer Open(SpiDevice device, LcdPins pins, bool shouldDispose, LcdBusOptions options)
    {
        SpiRules.Require(device, "MCP23S17", SpiLink.FastestClock);
        PinMap map = MapPins(pins);
        string place = SpiRules.Describe(device);
        string missing = $"No MCP23S17 answers on {place}.";
        var port = new ExpanderPort(new SpiLink(device, shouldDispose, missing), map, options, outputOnly: 0);
        try
        {
            return new Sequencer(port, map, options);
        }
        catch (IOException failure)
        {
            port.Dispose();
            if (failure.Message == missing)
            {
                throw;
            }

            throw SpiRules.CannotOpen(place, failure);
        }
    }
}
