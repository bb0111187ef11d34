namespace LcdBake.Updates;

/// <summary>
/// A shadow of display RAM. Bytes are staged, and a commit sends those that differ. A byte that was never written is
/// unknown; the writer never touches one on its own account, which is what keeps reserved areas safe.
/// </summary>
internal sealed class ShadowRam
{
    public const int Unknown = -1;

    private readonly T6963C _chip;
    private readonly Registers _registers;
    private readonly RunWriter _writer;
    private readonly short[] _held;
    private readonly byte[] _wanted;
    private readonly byte[] _staged;
    private int _first = int.MaxValue;
    private int _last = -1;

    public ShadowRam(T6963C chip, Registers registers)
    {
        int size = ((chip.Panel.Halves - 1) * LcdPanel.LowerHalf) + chip.Panel.HalfRam;
        _chip = chip;
        _registers = registers;
        _held = new short[size];
        _wanted = new byte[size];
        _staged = new byte[size];
        _held.AsSpan().Fill(Unknown);
        _writer = new RunWriter(chip, registers, _held, _wanted);
    }

    /// <summary>Gets the byte that the chip holds, or <see cref="Unknown"/>.</summary>
    public int this[int address] => _held[address];

    public void Stage(int address, byte value)
    {
        if (_held[address] != value)
        {
            _wanted[address] = value;
            _staged[address] = 1;
            _first = Math.Min(_first, address);
            _last = Math.Max(_last, address);
        }
    }

    /// <summary>Stages the top <paramref name="rows"/> rows of a cell, <paramref name="stride"/> bytes apart.</summary>
    public void StageCell(int address, int stride, ulong dots, int rows = LcdPanel.CellHeight)
    {
        for (int row = 0; row < rows; row++)
        {
            Stage(address + (row * stride), (byte)(dots >> (8 * row)));
        }
    }

    /// <summary>The dots of a cell, or null if any row is unknown.</summary>
    public ulong? ReadCell(int address, int stride, int rows)
    {
        ulong dots = 0;
        for (int row = 0; row < rows; row++)
        {
            int value = _held[address + (row * stride)];
            if (value == Unknown)
            {
                return null;
            }

            dots |= (ulong)(uint)value << (8 * row);
        }

        return dots;
    }

    public void Commit()
    {
        for (int address = _first; address <= _last; address++)
        {
            address += _staged.AsSpan(address).IndexOf((byte)1);
            _staged[address] = 0;
            _writer.Add(address);
        }

        (_first, _last) = (int.MaxValue, -1);
        _writer.Send();
    }

    /// <summary>Reads back every known byte, rewrites those that differ, and returns how many did.</summary>
    public int Repair()
    {
        int wrong = 0;
        byte[] actual = new byte[_held.Length];
        for (int start = 0, end; start < _held.Length; start = end + 1)
        {
            int length = _held.AsSpan(start).IndexOf((short)Unknown);
            end = length < 0 ? _held.Length : start + length;
            if (end > start)
            {
                _chip.ReadBlock(start, actual.AsSpan(start, end - start));
            }

            for (int address = start; address < end; address++)
            {
                wrong += _held[address] == actual[address] ? 0 : 1;
                _held[address] = actual[address];
                Stage(address, _wanted[address]);
            }
        }

        // Auto read may prefetch, which leaves the pointer in doubt.
        _registers.Forget();
        Commit();
        return wrong;
    }
}
