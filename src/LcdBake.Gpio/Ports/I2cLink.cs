using System.Buffers.Binary;
using System.Device.I2c;

namespace LcdBake.Gpio.Ports;

/// <summary>The link to an MCP23017.</summary>
internal sealed class I2cLink(I2cDevice device, bool shouldDispose, LcdBusOptions options) : IExpanderLink
{
    /// <summary>Eight bits and the acknowledge.</summary>
    public const int ClocksPerByte = 9;

    public double FastestByteRate => (double)options.I2cHz / ClocksPerByte;

    public long ByteTime => ClocksPerByte * 1_000_000_000L / options.LikelyI2cHz;

    // The device address.
    public long TransferTime => ByteTime;

    public void Write(ReadOnlySpan<byte> transfer) => device.Write(transfer);

    public int Read(byte register)
    {
        Span<byte> word = stackalloc byte[2];
        device.WriteRead([register], word);
        return BinaryPrimitives.ReadUInt16LittleEndian(word);
    }

    public void CheckPresent(byte register, byte expected)
    {
        // A missing expander does not acknowledge, so every transfer throws.
    }

    public void Dispose()
    {
        if (shouldDispose)
        {
            device.Dispose();
        }
    }
}
