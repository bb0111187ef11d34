using System.Device.I2c;
using LcdBake.Gpio.Ports;
using LcdBake.Gpio.Signals;
using LcdBake.Gpio.Timing;
using static System.FormattableString;

namespace LcdBake.Gpio;

/// <summary>A module wired to an MCP23017 I2C expander, which the bus takes over whole.</summary>
/// <remarks>
/// After an exception the bus is usable again at the next call, and <see cref="Reset"/> also sets up an expander that has lost
/// power. An instance is not thread-safe.
/// </remarks>
public sealed class Mcp23017Bus : LcdBus, IDisposable
{
    private readonly Sequencer _sequencer;

    /// <summary>Sets the expander up, with the strobes inactive and panel power off.</summary>
    /// <param name="device">The expander.</param>
    /// <param name="pins">The wiring, or null for <see cref="LcdPins.Mcp23017"/>.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of <paramref name="device"/>.</param>
    /// <param name="options">The module and the timing, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring is impossible, or is write-only with an I2C clock too fast for the chip.</exception>
    /// <exception cref="IOException">The expander does not answer. The message is one sentence for the user.</exception>
    public Mcp23017Bus(I2cDevice device, LcdPins? pins = null, bool shouldDispose = true, LcdBusOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(device);
        options ??= new LcdBusOptions();
        var map = new PinMap(pins ?? LcdPins.Mcp23017);
        if (CheckPins(map) is { } problem)
        {
            throw new ArgumentException(problem, nameof(pins));
        }

        // Within a run, only the I2C clock spaces the bytes.
        long fastest = Mcp23017Port.ClocksPerCycle * 1_000_000_000L / new ChipTiming(options).Data;
        if (!map.CanRead && options.I2cHz > fastest)
        {
            throw new ArgumentException(
                Invariant($"A chip at {options.OscillatorHz} Hz keeps up with write-only I2C at up to {fastest} Hz, not {options.I2cHz}. ")
                + "Set I2cHz and OscillatorHz to what the hardware has, slow the I2C clock, or wire /RD.",
                nameof(options));
        }

        var port = new Mcp23017Port(device, shouldDispose, map, options);
        try
        {
            _sequencer = new Sequencer(this, port, map.CanRead, options);
        }
        catch (IOException failure)
        {
            I2cConnectionSettings settings = device.ConnectionSettings;
            port.Dispose();
            throw new IOException(Invariant($"No MCP23017 answers at 0x{settings.DeviceAddress:X2} on I2C bus {settings.BusId}."), failure);
        }
    }

    /// <inheritdoc/>
    public override bool CanRead => _sequencer.CanRead;

    /// <inheritdoc/>
    public override void Reset() => _sequencer.Reset();

    /// <inheritdoc/>
    public override void WriteCommand(byte command) => _sequencer.WriteCommand(command);

    /// <inheritdoc/>
    public override void WriteData(byte data) => _sequencer.WriteData([data]);

    /// <inheritdoc/>
    public override void WriteBlock(ReadOnlySpan<byte> data) => _sequencer.WriteData(data);

    /// <inheritdoc/>
    public override byte ReadStatus() => _sequencer.Read(Lines.CommandData);

    /// <inheritdoc/>
    public override byte ReadData() => _sequencer.Read(Lines.None);

    /// <summary>Turns panel power off. The expander goes on holding the strobes inactive.</summary>
    public void Dispose() => _sequencer.Dispose();

    private static string? CheckPins(PinMap pins)
    {
        foreach (Lines line in pins.Each(pins.Wired))
        {
            int pin = pins[line];
            if (pin >= Mcp23017Port.PinCount)
            {
                return Invariant($"{PinMap.NameOf(line)} cannot be on pin {pin}: the expander's pins are 0 (GPA0) to 15 (GPB7).");
            }

            if (pins.CanRead && (line & Lines.Data) != 0 && (Mcp23017Port.OutputOnly & (1 << pin)) != 0)
            {
                return Invariant($"{PinMap.NameOf(line)} cannot be read on pin {pin}: GPA7 and GPB7 are output-only. ")
                    + "Move it, or leave Read unset for write-only wiring.";
            }
        }

        return null;
    }
}
