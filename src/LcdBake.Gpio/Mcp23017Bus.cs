using System.Device.I2c;
using LcdBake.Gpio.Ports;
using LcdBake.Gpio.Signals;
using LcdBake.Gpio.Timing;
using static System.FormattableString;

namespace LcdBake.Gpio;

/// <summary>A module wired to an MCP23017 I2C expander. The bus uses the whole expander.</summary>
/// <remarks><see cref="PinBus.Reset"/> also sets up an expander that has lost power.</remarks>
public sealed class Mcp23017Bus : PinBus
{
    // GPA7 and GPB7. As inputs they can corrupt SDA, so the datasheet lists them as output-only from revision D on.
    private const int OutputOnly = 0x8080;

    /// <summary>Sets the expander up, with the strobes inactive and panel power off.</summary>
    /// <param name="device">The expander.</param>
    /// <param name="pins">The wiring, or null for <see cref="LcdPins.Mcp23017"/>.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of <paramref name="device"/>.</param>
    /// <param name="options">The module and the timing, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring is impossible, or is write-only with an I2C clock too fast for the chip.</exception>
    /// <exception cref="IOException">The expander does not answer. The message is one sentence for the user.</exception>
    public Mcp23017Bus(I2cDevice device, LcdPins? pins = null, bool shouldDispose = true, LcdBusOptions? options = null)
        : base(Open(device, pins ?? LcdPins.Mcp23017, shouldDispose, options ?? new LcdBusOptions()))
    {
    }

    internal static PinMap MapPins(LcdPins pins)
    {
        var map = new PinMap(pins);
        map.RequireSixteenPins(ExpanderPort.PinNames);
        foreach (Lines line in map.Each(map.CanRead ? Lines.Data : Lines.None))
        {
            if ((OutputOnly & map.Word(line)) != 0)
            {
                throw new ArgumentException(
                    Invariant($"{PinMap.NameOf(line)} cannot be read on pin {map[line]}: GPA7 and GPB7 are output-only. ")
                    + "Move it, or leave Read unset for write-only wiring.",
                    nameof(pins));
            }
        }

        return map;
    }

    private static Sequencer Open(I2cDevice device, LcdPins pins, bool shouldDispose, LcdBusOptions options)
    {
        ArgumentNullException.ThrowIfNull(device);
        PinMap map = MapPins(pins);
        long fastest = ExpanderPort.BytesPerCycle * I2cLink.ClocksPerByte * 1_000_000_000L / new ChipTiming(options).Data;
        if (!map.CanRead && options.I2cHz > fastest)
        {
            throw new ArgumentException(
                Invariant($"A chip at {options.OscillatorHz} Hz keeps up with write-only I2C at up to {fastest} Hz, not {options.I2cHz}. ")
                + "Set I2cHz and OscillatorHz to what the hardware has, slow the I2C clock, or wire /RD.",
                nameof(options));
        }

        var port = new ExpanderPort(new I2cLink(device, shouldDispose, options), map, options, OutputOnly);
        try
        {
            return new Sequencer(port, map, options);
        }
        catch (IOException failure)
        {
            I2cConnectionSettings settings = device.ConnectionSettings;
            port.Dispose();
            throw new IOException(Invariant($"No MCP23017 answers at 0x{settings.DeviceAddress:X2} on I2C bus {settings.BusId}."), failure);
        }
    }
}
