using System.Buffers.Binary;
using System.Device.Spi;

namespace LcdBake.Gpio.Ports;

/// <summary>The link to an MCP23S17 at hardware address 0.</summary>
internal sealed class SpiLink(SpiDevice device, bool shouldDispose, string missing) : IExpanderLink
{
    public const int FastestClock = 10_000_000;

    private const byte WriteOpcode = 0x40;
    private const byte ReadOpcode = 0x41;

    private readonly int _clock = device.ConnectionSettings.ClockFrequency;
    private readonly byte[] _transfer = new byte[1 + IExpanderLink.LongestWrite];

    public double FastestByteRate => _clock / 8.0;

    public long ByteTime => SpiRules.ByteTime(_clock);

    // The opcode and the system call.
    public long TransferTime => ByteTime + SpiRules.TransferOverhead;

    public void Write(ReadOnlySpan<byte> transfer)
    {
        _transfer[0] = WriteOpcode;
        transfer.CopyTo(_transfer.AsSpan(1));
        device.Write(_transfer.AsSpan(0, 1 + transfer.Length));
    }

    public int Read(byte register)
    {
        Span<byte> reply = stackalloc byte[4];
        device.TransferFullDuplex([ReadOpcode, register, 0, 0], reply);
        return BinaryPrimitives.ReadUInt16LittleEndian(reply[2..]);
    }

    // SPI has no acknowledge.
    public void CheckPresent(byte register, byte expected)
    {
        if ((byte)Read(register) != expected)
        {
            throw new IOException(missing);
        }
    }

    public void Dispose()
    {
        if (shouldDispose)
        {
            device.Dispose();
        }
    }
}
