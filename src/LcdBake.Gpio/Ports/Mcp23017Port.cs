using System.Buffers.Binary;
using System.Device.I2c;
using LcdBake.Gpio.Signals;
using LcdBake.Gpio.Timing;

namespace LcdBake.Gpio.Ports;

/// <summary>The lines on the pins of an MCP23017. In a word of pins, port A is the low byte.</summary>
/// <remarks>
/// One I2C byte lasts over 5 µs, far more than any set-up, pulse or hold time, so the order of the bytes is all the timing.
/// </remarks>
internal sealed class Mcp23017Port(I2cDevice device, bool shouldDispose, PinMap pins, LcdBusOptions options) : IPort
{
    public const int PinCount = 16;

    /// <summary>GPA7 and GPB7. As inputs they can corrupt SDA, so the datasheet lists them as output-only from revision D on.</summary>
    public const int OutputOnly = 0x8080;

    /// <summary>The I2C clocks from one strobe of a run to the next: both ports twice, at nine clocks a byte.</summary>
    public const int ClocksPerCycle = BytesPerCycle * 9;

    private const int BytesPerCycle = 4;

    // Long enough to make the two bytes of overhead negligible, and short enough to let other devices have the I2C bus.
    private const int CyclesPerTransfer = 128;

    // Port A's registers while IOCON.BANK is 0. Port B's follow each.
    private const byte Iodir = 0x00;
    private const byte Ipol = 0x02;
    private const byte Iocon = 0x0A;
    private const byte Gppu = 0x0C;
    private const byte Gpio = 0x12;
    private const byte Olat = 0x14;

    // IOCON's address while BANK is 1. Otherwise it is GPINTENB, where zero does no harm.
    private const byte BankedIocon = 0x05;

    // SEQOP set and BANK clear: the register pointer alternates between the A and B registers of a pair.
    private const byte Alternate = 0x20;

    private readonly Delay _delay = new(options.Clock);
    private readonly byte[] _transfer = new byte[3 + (CyclesPerTransfer * BytesPerCycle)];

    // The port without /WR goes first, so that a strobe never starts before all of its data is there, wherever a transfer breaks off.
    private readonly int _firstPort = pins[Lines.Write] < 8 ? 1 : 0;

    public Lines Levels { get; private set; }

    public PortTimes Times
    {
        get
        {
            long byteTime = 9_000_000_000L / options.LikelyI2cHz;
            return new PortTimes(7 * byteTime, BytesPerCycle * byteTime, 24 * byteTime);
        }
    }

    public void Recover(Lines idle)
    {
        device.Write([BankedIocon, 0]);
        device.Write([Iocon, Alternate]);
        Put(Ipol, 0);

        // Pull-ups keep unused and released pins from floating. One on panel power would turn it on while that pin is still an input.
        Put(Gppu, ~Word(Lines.PanelPower));

        // Nobody knows how much of a failed transfer arrived. Panel power is never turned on here, only left on.
        int latches = Get(Olat) & ~Word(Lines.PanelPower & ~idle);
        Put(Olat, latches | Word(Lines.Strobes));
        Levels = (latches & Word(Lines.PanelPower)) != 0 ? idle : idle & ~Lines.PanelPower;

        // The latches are set before any pin becomes an output, and the shifter faces the pins only once they are inputs.
        Put(Olat, Word(Levels | Lines.Direction));
        TurnData(output: !pins.CanRead);
        if ((pins.Wired & Lines.Direction & ~idle) != 0)
        {
            Put(Olat, Word(Levels));
        }
    }

    public void Drive(Lines levels, int nanoseconds)
    {
        int word = Word(levels);
        int changed = word ^ Word(Levels);
        Levels = levels;
        if (changed == 0)
        {
            return;
        }

        if (changed <= 0xFF || (changed & 0xFF) == 0)
        {
            int port = changed <= 0xFF ? 0 : 1;
            device.Write([(byte)(Olat + port), (byte)(word >> (8 * port))]);
        }
        else
        {
            Put(Olat, word);
        }

        _delay.For(nanoseconds);
    }

    public void TurnData(bool output) => Put(Iodir, ~(Word(output ? pins.Wired : ~Lines.Data) | OutputOnly));

    public byte Sample()
    {
        int word = Get(Gpio);
        int value = 0;
        foreach (Lines line in pins.Each(Lines.Data))
        {
            value |= ((word >> pins[line]) & 1) * (int)line;
        }

        return (byte)value;
    }

    public int Write(ReadOnlySpan<byte> bytes, Lines idle)
    {
        bytes = bytes[..Math.Min(bytes.Length, CyclesPerTransfer)];
        _transfer[0] = (byte)(Olat + _firstPort);
        int length = 1;
        if (((idle ^ Levels) & Lines.CommandData) != 0)
        {
            Append(Word(idle));
        }

        int strobe = Word(Lines.WriteStrobe);
        foreach (byte value in bytes)
        {
            int word = Word(idle | (Lines)value);
            Append(word & ~strobe);
            Append(word);
        }

        device.Write(_transfer.AsSpan(0, length));
        Levels = idle | (Lines)bytes[^1];
        return bytes.Length;

        void Append(int word)
        {
            _transfer[length + _firstPort] = (byte)word;
            _transfer[length + 1 - _firstPort] = (byte)(word >> 8);
            length += 2;
        }
    }

    public void Dispose()
    {
        if (shouldDispose)
        {
            device.Dispose();
        }
    }

    private int Word(Lines levels)
    {
        int word = 0;
        foreach (Lines line in pins.Each(levels))
        {
            word |= 1 << pins[line];
        }

        return word;
    }

    private void Put(byte register, int word) => device.Write([register, (byte)word, (byte)(word >> 8)]);

    private int Get(byte register)
    {
        Span<byte> word = stackalloc byte[2];
        device.WriteRead([register], word);
        return BinaryPrimitives.ReadUInt16LittleEndian(word);
    }
}
