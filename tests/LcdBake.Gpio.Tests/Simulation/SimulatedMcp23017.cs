using System.Device.I2c;

namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>
/// An MCP23017 with the module on its pins: both register maps, both pointer modes, and pins that move as each byte arrives.
/// </summary>
internal sealed class SimulatedMcp23017 : I2cDevice
{
    // Registers by kind, as the datasheet lists them.
    private const int Iodir = 0;
    private const int Ipol = 1;
    private const int Iocon = 5;
    private const int Gppu = 6;
    private const int Gpio = 9;
    private const int Olat = 10;
    private const int Kinds = 11;

    private readonly byte[,] _registers = new byte[Kinds, 2];
    private readonly ModulePins _module;
    private readonly SimulatedClock _clock;
    private readonly Glitch _glitch;
    private readonly long _byteTime;
    private int _pointer;

    public SimulatedMcp23017(ModulePins module, SimulatedClock clock, Glitch glitch, int hertz)
    {
        (_module, _clock, _glitch, _byteTime) = (module, clock, glitch, 9_000_000_000L / hertz);
        LosePower();
    }

    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x20);

    /// <summary>Gets the bytes on the I2C bus so far, address bytes included.</summary>
    public long Bytes { get; private set; }

    public bool IsDisposed { get; private set; }

    private bool Banked => (_registers[Iocon, 0] & 0x80) != 0;

    private bool Sequential => (_registers[Iocon, 0] & 0x20) == 0;

    public void LosePower()
    {
        Array.Clear(_registers);
        _registers[Iodir, 0] = _registers[Iodir, 1] = 0xFF;
        UpdatePins(0);
        UpdatePins(1);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        Clock();
        Clock();
        _pointer = buffer[0];
        foreach (byte value in buffer[1..])
        {
            Clock();
            (int kind, int port) = NextRegister();
            if (kind == Iocon)
            {
                _registers[Iocon, 0] = _registers[Iocon, 1] = value;
            }
            else if (kind < Kinds)
            {
                _registers[kind == Gpio ? Olat : kind, port] = value;
                UpdatePins(port);
            }
        }

        // The last acknowledge may be what is lost.
        _glitch.Step();
    }

    public override void Read(Span<byte> buffer)
    {
        Clock();
        foreach (ref byte value in buffer)
        {
            (int kind, int port) = NextRegister();
            value = kind == Gpio ? SamplePins(port) : kind < Kinds ? _registers[kind, port] : default;
            Clock();
        }
    }

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Write(writeBuffer);
        Read(readBuffer);
    }

    protected override void Dispose(bool disposing)
    {
        IsDisposed = true;
        base.Dispose(disposing);
    }

    private void Clock()
    {
        _glitch.Step();
        _clock.Spend(_byteTime);
        Bytes++;
    }

    private (int Kind, int Port) NextRegister()
    {
        (int kind, int port) = Banked ? (_pointer & 0x0F, (_pointer >> 4) & 1) : (_pointer / 2, _pointer % 2);
        _pointer = (Sequential, Banked) switch
        {
            (true, false) => (_pointer + 1) % (2 * Kinds),
            (true, true) => kind < Olat ? _pointer + 1 : 0x10 * (1 - port),
            (false, false) => _pointer ^ 1,
            (false, true) => _pointer,
        };
        return (kind, port);
    }

    private bool Bit(int kind, int port, int bit) => (_registers[kind, port] & (1 << bit)) != 0;

    private void UpdatePins(int port)
    {
        for (int bit = 0; bit < 8; bit++)
        {
            // A 100 kΩ pull-up loses against any output, but is enough to switch a transistor on.
            int pin = (8 * port) + bit;
            bool? released = Bit(Gppu, port, bit) && _module.WireOn(pin) == Wire.PanelPower ? true : null;
            _module.Drive(pin, Bit(Iodir, port, bit) ? released : Bit(Olat, port, bit));
        }
    }

    private byte SamplePins(int port)
    {
        if (Bit(Iodir, port, 7))
        {
            _module.Report("GPA7 or GPB7 read as an input");
        }

        int value = 0;
        for (int bit = 0; bit < 8; bit++)
        {
            bool level = Bit(Iodir, port, bit)
                ? (_module.Sample((8 * port) + bit) ?? Bit(Gppu, port, bit)) ^ Bit(Ipol, port, bit)
                : Bit(Olat, port, bit);
            value |= level ? 1 << bit : 0;
        }

        return (byte)value;
    }
}
