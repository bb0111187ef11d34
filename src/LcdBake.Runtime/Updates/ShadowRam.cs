namespace LcdBake.Updates;

/// <summary>A shadow of the parts of display RAM that a display uses. Bytes are staged, and a commit sends those that differ.</summary>
/// <remarks>A byte that was never written is unknown, and no run bridges it. That keeps reserved areas safe.</remarks>
internal sealed class ShadowRam
{
    public const int Unknown = -1;

    /// <summary>Only the chunks of RAM that are in use have storage, so a small display on 64 KB needs little memory.</summary>
    private const int ChunkSize = 256;
    private const int NoStorage = -1;

    // The states of a byte.
    private const byte NeverWritten = 0;
    private const byte Known = 1;
    private const byte Staged = 2;

    /// <summary>Plus the number of the only bit that differs from what the chip holds.</summary>
    private const byte StagedBit = 8;

    private readonly T6963C _chip;
    private readonly Registers _registers;
    private readonly RunWriter _writer;

    /// <summary>For each chunk of the address space, where its storage starts.</summary>
    private readonly int[] _chunks = new int[(ushort.MaxValue + 1) / ChunkSize];
    private readonly byte[] _values;
    private readonly byte[] _states;
    private int _firstStaged = int.MaxValue;
    private int _lastStaged = -1;

    /// <summary>Creates a shadow of some parts of RAM and, in dual scan, of their copies in the lower half.</summary>
    public ShadowRam(T6963C chip, Registers registers, IReadOnlyList<RamSlot> used)
    {
        int size = 0;
        for (int chunk = 0; chunk < _chunks.Length; chunk++)
        {
            int start = chunk * ChunkSize % ((ushort.MaxValue + 1) / chip.Panel.Halves);
            bool isUsed = false;
            for (int index = 0; index < used.Count && !isUsed; index++)
            {
                isUsed = used[index].Overlaps(start, ChunkSize);
            }

            _chunks[chunk] = isUsed ? size : NoStorage;
            if (isUsed)
            {
                size += ChunkSize;
            }
        }

        (_chip, _registers, _values, _states) = (chip, registers, new byte[size], new byte[size]);
        _writer = new RunWriter(chip, registers, _values);
        _writer.Reset();
    }

    public WriteCosts Costs => _writer.Costs;

    /// <summary>Gets the cost of all commits so far.</summary>
    public long Spent => _writer.Spent;

    /// <summary>Gets the byte that the chip holds once the staged ones are committed, or <see cref="Unknown"/>.</summary>
    public int this[int address] => IndexOf(address) is var index && _states[index] == NeverWritten ? Unknown : _values[index];

    /// <summary>Makes every byte unknown.</summary>
    public void Forget()
    {
        _states.AsSpan().Clear();
        (_firstStaged, _lastStaged) = (int.MaxValue, -1);
        _writer.Reset();
    }

    /// <summary>Records what something else wrote to the chip: a byte, or <see cref="Unknown"/>.</summary>
    public void Record(int address, int value)
    {
        int index = IndexOf(address);
        (_values[index], _states[index]) = ((byte)value, value == Unknown ? NeverWritten : Known);
    }

    public void Stage(int address, byte value)
    {
        int index = IndexOf(address);
        if (_states[index] == NeverWritten || _values[index] != value)
        {
            MarkStaged(address, _states[index] == Known ? StateOfChange(_values[index] ^ value) : Staged);
            _values[index] = value;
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
            int value = this[address + (row * stride)];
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
        (int address, int last) = (_firstStaged, _lastStaged);
        (_firstStaged, _lastStaged) = (int.MaxValue, -1);
        for (bool canBridge = false; address <= last;)
        {
            (int start, byte state) = (address, StateAt(address));
            if (state < Staged)
            {
                canBridge &= state == Known;
                address += _chunks[address / ChunkSize] == NoStorage ? ChunkSize : 1;
                continue;
            }

            for (; address <= last && StateAt(address) >= Staged; address++)
            {
                _states[IndexOf(address)] = Known;
            }

            int bit = address - start == 1 && state >= StagedBit ? state - StagedBit : RunWriter.SeveralBits;
            _writer.Add(start, IndexOf(start), address - start, bit, canBridge);
            canBridge = true;
        }

        _writer.Send();
    }

    /// <summary>Sends every known byte again.</summary>
    public void Resend()
    {
        (_firstStaged, _lastStaged) = (int.MaxValue, -1);
        _writer.Reset();
        for (int address = 0; address <= ushort.MaxValue; address++)
        {
            if (StateAt(address) != NeverWritten)
            {
                MarkStaged(address, Staged);
            }
        }

        Commit();
    }

    /// <summary>Reads back every known byte, rewrites those that differ, and returns how many did.</summary>
    public int Repair()
    {
        int wrong = 0;
        byte[] actual = new byte[_values.Length];
        for (int start = 0, end = 0; start <= ushort.MaxValue; start = ++end)
        {
            while (end <= ushort.MaxValue && StateAt(end) != NeverWritten)
            {
                end++;
            }

            if (end > start)
            {
                _chip.ReadBlock(start, actual.AsSpan(IndexOf(start), end - start));
            }

            for (int address = start; address < end; address++)
            {
                if (actual[IndexOf(address)] != _values[IndexOf(address)])
                {
                    wrong++;
                    MarkStaged(address, Staged);
                }
            }
        }

        // Auto read may prefetch, which leaves the pointer in doubt.
        _registers.Pointer = Unknown;
        Commit();
        return wrong;
    }

    private static byte StateOfChange(int flippedBits)
    {
        int bit = 0;
        while (flippedBits >> bit > 1)
        {
            bit++;
        }

        return flippedBits == 1 << bit ? (byte)(StagedBit + bit) : Staged;
    }

    private int IndexOf(int address) => _chunks[(uint)address / ChunkSize] + (address & (ChunkSize - 1));

    private byte StateAt(int address) => _chunks[(uint)address / ChunkSize] == NoStorage ? NeverWritten : _states[IndexOf(address)];

    private void MarkStaged(int address, byte state)
    {
        _states[IndexOf(address)] = state;
        (_firstStaged, _lastStaged) = (Math.Min(_firstStaged, address), Math.Max(_lastStaged, address));
    }
}
