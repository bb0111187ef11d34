using LcdBake.Chip;

namespace LcdBake.Updates;

/// <summary>Sends a rising list of changed bytes as the cheapest mix of bit commands, single writes and auto-write runs.</summary>
/// <remarks>
/// In bus writes, setting the pointer costs 3, a bit command 1, a single write 2 and a run of n bytes n + 2. What a byte
/// costs depends only on how the one before it was sent, so one pass that keeps the best total for each of the three
/// ways, and one pass back, find the mix.
/// </remarks>
/// <param name="chip">The chip.</param>
/// <param name="registers">Knows where the address pointer is.</param>
/// <param name="held">What the chip holds; brought up to date as bytes are sent.</param>
/// <param name="wanted">What it should hold.</param>
internal sealed class RunWriter(T6963C chip, Registers registers, short[] held, byte[] wanted)
{
    private const int PointerCost = 3;
    private const int Impossible = int.MaxValue / 2;

    /// <summary>Ending a run, moving the pointer and beginning another costs as much as rewriting this many bytes.</summary>
    private const int LongestBridge = PointerCost + 2;

    private readonly Step[] _steps = new Step[chip.Panel.Vram];
    private int _count;

    // The best totals so far, by how the last byte is sent. The run is still open.
    private int _asBit;
    private int _asSingle;
    private int _asRun;

    private enum Way : byte
    {
        Bit,
        Single,
        Run,
    }

    public void Add(int address)
    {
        var step = new Step { Address = (ushort)address };
        int ready = registers.Pointer == address ? 0 : PointerCost;
        int runGoesOn = Impossible;
        if (_count > 0)
        {
            int gap = address - _steps[_count - 1].Address - 1;
            int move = gap == 0 ? 0 : PointerCost;
            (ready, step.Before) = Cheapest(_asBit + PointerCost, _asSingle + move, _asRun + 1 + move);
            bool canBridge = gap <= LongestBridge && held.AsSpan(address - gap, gap).IndexOf((short)ShadowRam.Unknown) < 0;
            runGoesOn = canBridge ? _asRun + gap : Impossible;
        }

        int flipped = held[address] ^ wanted[address];
        step.JoinsRun = runGoesOn <= ready + 1;
        _asBit = held[address] != ShadowRam.Unknown && (flipped & (flipped - 1)) == 0 ? ready + 1 : Impossible;
        _asSingle = ready + 2;
        _asRun = Math.Min(runGoesOn, ready + 1) + 1;
        _steps[_count++] = step;
    }

    public void Send()
    {
        Span<Step> steps = _steps.AsSpan(0, _count);
        _count = 0;

        Way way = Cheapest(_asBit, _asSingle, _asRun + 1).Way;
        for (int i = steps.Length - 1; i >= 0; i--)
        {
            steps[i].Way = way;
            steps[i].JoinsRun &= way == Way.Run;
            way = steps[i].JoinsRun ? Way.Run : steps[i].Before;
        }

        for (int first = 0, last; first < steps.Length; first = last + 1)
        {
            for (last = first; last + 1 < steps.Length && steps[last + 1].JoinsRun; last++)
            {
            }

            Write(steps[first].Way, steps[first].Address, steps[last].Address + 1, isLast: last + 1 == steps.Length);
        }
    }

    private static (int Cost, Way Way) Cheapest(int bit, int single, int run) =>
        bit <= single && bit <= run ? (bit, Way.Bit) : single <= run ? (single, Way.Single) : (run, Way.Run);

    private void Write(Way way, int start, int end, bool isLast)
    {
        registers.Set(Opcode.SetAddressPointer, start);
        if (way == Way.Run)
        {
            chip.WriteBlock(wanted.AsSpan(start, end - start));
            registers.Pointer = end;
        }
        else if (way == Way.Single)
        {
            // The last byte to change is the likeliest to change next, so the pointer stays on it.
            chip.WriteData(wanted[start], isLast ? PointerStep.None : PointerStep.Increment);
            registers.Pointer = isLast ? start : end;
        }
        else
        {
            WriteBit(held[start] ^ wanted[start], wanted[start] > held[start]);
        }

        for (int address = start; address < end; address++)
        {
            held[address] = wanted[address];
        }
    }

    private void WriteBit(int mask, bool set)
    {
        int bit = 0;
        while (mask >> bit > 1)
        {
            bit++;
        }

        if (set)
        {
            chip.SetBit(bit);
        }
        else
        {
            chip.ResetBit(bit);
        }
    }

    private struct Step
    {
        public ushort Address;

        /// <summary>The best way to send the byte before, unless this one joins its run.</summary>
        public Way Before;

        public bool JoinsRun;
        public Way Way;
    }
}
