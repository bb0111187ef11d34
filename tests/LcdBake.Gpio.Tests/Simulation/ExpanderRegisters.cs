namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>
/// An MCP23017 or MCP23S17 with the module on its pins: both register maps, both pointer modes, and pins that move as each byte arrives.
/// </summary>
internal sealed class ExpanderRegisters(ModulePins module, bool hasOutputOnlyPins)
{
    // Registers by kind, as the datasheet lists them.
    private const int Iodir = 0;
    private const int Ipol = 1;
    private const int Iocon = 5;
    private const int Gppu = 6;
    private const int Gpio = 9;
    private const int Olat = 10;
    private const int Kinds = 11;

    private byte[,] _registers = PowerOn();
    private int _pointer;

    private bool Banked => (_registers[Iocon, 0] & 0x80) != 0;

    private bool Sequential => (_registers[Iocon, 0] & 0x20) == 0;

    public void LosePower()
    {
        _registers = PowerOn();
        UpdatePins(0);
        UpdatePins(1);
    }

    public void Select(byte register) => _pointer = register;

    public void Write(byte value)
    {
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

    public byte Read()
    {
        (int kind, int port) = NextRegister();
        return kind == Gpio ? SamplePins(port) : kind < Kinds ? _registers[kind, port] : default;
    }

    private static byte[,] PowerOn()
    {
        byte[,] registers = new byte[Kinds, 2];
        registers[Iodir, 0] = registers[Iodir, 1] = 0xFF;
        return registers;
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
            bool? released = Bit(Gppu, port, bit) && module.WireOn(pin) == Wire.PanelPower ? true : null;
            module.Drive(pin, Bit(Iodir, port, bit) ? released : Bit(Olat, port, bit));
        }
    }

    private byte SamplePins(int port)
    {
        if (hasOutputOnlyPins && Bit(Iodir, port, 7))
        {
            module.Report("GPA7 or GPB7 read as an input");
        }

        int value = 0;
        for (int bit = 0; bit < 8; bit++)
        {
            bool level = Bit(Iodir, port, bit)
                ? (module.Sample((8 * port) + bit) ?? (Bit(Gppu, port, bit) || module.KeepsCharge((8 * port) + bit))) ^ Bit(Ipol, port, bit)
                : Bit(Olat, port, bit);
            value |= level ? 1 << bit : 0;
        }

        return (byte)value;
    }
}
