using LcdBake.Chip;

namespace LcdBake.Updates;

/// <summary>A shadow of the chip's registers: setting one to the value that it has sends nothing.</summary>
internal sealed class Registers
{
    private const int Unknown = -1;

    private readonly T6963C _chip;

    /// <summary>By command code. A command that carries its value in its low bits is kept under its high bits.</summary>
    private readonly int[] _values = new int[256];

    public Registers(T6963C chip)
    {
        _chip = chip;
        Forget();
    }

    /// <summary>Gets whether to avoid the shortcuts that no datasheet promises.</summary>
    public bool IsConservative => _chip.Conservative;

    /// <summary>Gets or sets where the address pointer is known to be. Data commands move it without a register write.</summary>
    public int Pointer
    {
        get => IsConservative ? Unknown : _values[Opcode.SetAddressPointer];

        // What follows 0xFFFF is not documented.
        set => _values[Opcode.SetAddressPointer] = value > ushort.MaxValue || IsConservative ? Unknown : value;
    }

    /// <summary>The register that a command sets, and the value that it gives it.</summary>
    public static (byte Register, int Value) Decode(byte command, ReadOnlySpan<byte> operands) =>
        Opcode.Family(command) is var family and (Opcode.SetMode or Opcode.SetDisplayMode or Opcode.SetCursorHeight)
            ? (family, command - family)
            : (command, operands.Length < 2 ? Unknown : operands[^2] | (operands[^1] << 8));

    public void Forget() => _values.AsSpan().Fill(Unknown);

    /// <summary>Sends a script of register writes, and remembers what it set.</summary>
    public void Load(ReadOnlySpan<byte> script)
    {
        _chip.Send(script);
        for (; !script.IsEmpty; script = script[(script[0] + 2)..])
        {
            (byte register, int value) = Decode(script[script[0] + 1], script.Slice(1, script[0]));
            _values[register] = value;
        }
    }

    /// <summary>Sets a register that takes two operands.</summary>
    public void Set(byte command, int value)
    {
        if (_values[command] != value)
        {
            Load(stackalloc byte[] { 2, (byte)value, (byte)(value >> 8), command });
        }
    }

    /// <summary>Sets a register whose value is the low bits of its command.</summary>
    public void SetBits(byte command, int bits)
    {
        if (_values[command] != bits)
        {
            Load(stackalloc byte[] { 0, (byte)(command | bits) });
        }
    }

    public void SetPointer(int address)
    {
        if (Pointer != address)
        {
            _chip.SetAddressPointer(address);
            Pointer = address;
        }
    }

    public void SetDisplayMode(DisplayMode mode) => SetBits(Opcode.SetDisplayMode, (int)mode);

    /// <summary>Sets the offset register. A conservative display is turned off first, so set the display mode afterwards.</summary>
    public void SetOffset(int offset)
    {
        if (IsConservative && _values[Opcode.SetOffsetRegister] != offset)
        {
            SetDisplayMode(DisplayMode.Off);
        }

        Set(Opcode.SetOffsetRegister, offset);
    }
}
