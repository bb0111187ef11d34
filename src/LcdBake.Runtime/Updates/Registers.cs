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

    /// <summary>Gets or sets where the address pointer is known to be. Data commands move it without a register write.</summary>
    public int Pointer
    {
        get => _values[Opcode.SetAddressPointer];

        // What follows 0xFFFF is not documented.
        set => _values[Opcode.SetAddressPointer] = value > ushort.MaxValue ? Unknown : value;
    }

    public void Forget() => _values.AsSpan().Fill(Unknown);

    /// <summary>Sends a script of register writes, and remembers what it set.</summary>
    public void Load(ReadOnlySpan<byte> script)
    {
        _chip.Send(script);
        for (; !script.IsEmpty; script = script[(script[0] + 2)..])
        {
            byte command = script[script[0] + 1];
            (int register, int value) = script[0] == 2 ? (command, script[1] | (script[2] << 8)) : (command & 0xF0, command & 0x0F);
            _values[register] = value;
        }
    }

    /// <summary>Sets a register that takes two operands.</summary>
    public void Set(byte command, int value)
    {
        if (_values[command] != value)
        {
            Load([2, (byte)value, (byte)(value >> 8), command]);
        }
    }

    /// <summary>Sets a register whose value is the low bits of its command.</summary>
    public void SetBits(byte command, int bits)
    {
        if (_values[command] != bits)
        {
            Load([0, (byte)(command | bits)]);
        }
    }
}
