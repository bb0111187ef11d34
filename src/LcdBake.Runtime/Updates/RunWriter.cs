namespace LcdBake.Updates;

/// <summary>Sends stretches of changed bytes as the fastest mix of bit commands, single writes and auto-write runs.</summary>
/// <remarks>
/// What a stretch costs depends only on how the one before it was sent. So one pass that keeps the best total for each of the three
/// methods, and one pass back, find the mix.
/// </remarks>
/// <param name="chip">The chip.</param>
/// <param name="registers">Knows where the address pointer is.</param>
/// <param name="values">The bytes to send, and those between them.</param>
internal sealed class RunWriter(T6963C chip, Registers registers, byte[] values)
{
    /// <summary>The <c>bit</c> of a stretch in which more than one bit changes.</summary>
    public const int SeveralBits = -1;

    private const int Impossible = int.MaxValue / 2;

    /// <summary>Enough for every other byte of a 240 x 128 page. More stretches are sent in batches.</summary>
    private const int MaxStretches = 1920;

    private readonly Stretch[] _stretches = new Stretch[Math.Min(MaxStretches, (values.Length / 2) + 1)];
    private int _count;

    // The best totals so far, by how the last stretch is sent.
    private int _asBit;
    private int _asSingles;
    private int _asRun;

    private enum Method : byte
    {
        Bit,
        Singles,
        Run,
    }

    public WriteCosts Costs { get; private set; }

    /// <summary>Gets the cost of all that was sent.</summary>
    public long Spent { get; private set; }

    /// <summary>Drops what was not sent, and reads the bus's costs again.</summary>
    public void Reset() => (_count, Costs) = (0, new WriteCosts(chip.Cost));

    /// <summary>Adds a stretch above the ones before it.</summary>
    /// <param name="address">Its first address.</param>
    /// <param name="index">The place of its first byte among the values.</param>
    /// <param name="length">Its bytes.</param>
    /// <param name="bit">The only bit that changes, or <see cref="SeveralBits"/>.</param>
    /// <param name="canBridge">Whether the bytes since the last stretch may be rewritten, so that one run covers both.</param>
    public void Add(int address, int index, int length, int bit, bool canBridge)
    {
        if (_count == _stretches.Length)
        {
            Send();
        }

        var stretch = new Stretch { Address = (ushort)address, Index = (ushort)index, Last = (ushort)(length - 1), Bit = (sbyte)bit };
        int pointed = registers.Pointer == address ? 0 : Costs.Register;
        int bridged = Impossible;
        if (_count > 0)
        {
            (int cost, stretch.Previous) = Cheapest();
            pointed = cost + Costs.Register;
            bridged = canBridge ? _asRun + ((address - _stretches[_count - 1].End) * Costs.RunByte) : Impossible;
        }

        stretch.JoinsRun = bridged <= pointed + Costs.RunOverhead;
        _asBit = bit == SeveralBits ? Impossible : pointed + Costs.Bit;
        _asSingles = pointed + (length * Costs.Single);
        _asRun = Math.Min(bridged, pointed + Costs.RunOverhead) + (length * Costs.RunByte);
        _stretches[_count++] = stretch;
    }

    public void Send()
    {
        Span<Stretch> stretches = _stretches.AsSpan(0, _count);
        (int cost, Method method) = Cheapest();
        if (_count > 0)
        {
            Spent += cost;
        }

        _count = 0;
        for (int i = stretches.Length - 1; i >= 0; i--)
        {
            stretches[i].Method = method;
            stretches[i].JoinsRun &= method == Method.Run;
            method = stretches[i].JoinsRun ? Method.Run : stretches[i].Previous;
        }

        for (int first = 0, last = 0; first < stretches.Length; first = ++last)
        {
            while (last + 1 < stretches.Length && stretches[last + 1].JoinsRun)
            {
                last++;
            }

            Write(stretches[first], stretches[last].End, isLast: last + 1 == stretches.Length);
        }
    }

    private (int Cost, Method Method) Cheapest()
    {
        if (_asBit <= _asSingles && _asBit <= _asRun)
        {
            return (_asBit, Method.Bit);
        }

        return _asSingles <= _asRun ? (_asSingles, Method.Singles) : (_asRun, Method.Run);
    }

    private void Write(in Stretch first, int end, bool isLast)
    {
        ReadOnlySpan<byte> data = values.AsSpan(first.Index, end - first.Address);
        registers.SetPointer(first.Address);
        if (first.Method == Method.Run)
        {
            chip.WriteBlock(data);
            registers.Pointer = end;
        }
        else if (first.Method == Method.Singles)
        {
            // The last byte to change is the likeliest to change next, so the pointer stays on it.
            for (int i = 0; i < data.Length; i++)
            {
                chip.WriteData(data[i], isLast && i + 1 == data.Length ? PointerStep.None : PointerStep.Increment);
            }

            registers.Pointer = isLast ? end - 1 : end;
        }
        else if (((data[0] >> first.Bit) & 1) != 0)
        {
            chip.SetBit(first.Bit);
        }
        else
        {
            chip.ResetBit(first.Bit);
        }
    }

    private struct Stretch
    {
        public ushort Address;
        public ushort Index;

        /// <summary>The length less one, which fits even for all 64 KB.</summary>
        public ushort Last;

        public sbyte Bit;

        /// <summary>The best method for the stretch before, unless this one joins its run.</summary>
        public Method Previous;

        public bool JoinsRun;
        public Method Method;

        public readonly int End => Address + Last + 1;
    }
}
