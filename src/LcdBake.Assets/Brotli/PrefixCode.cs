namespace LcdBake.Assets.Brotli;

/// <summary>A canonical Huffman code, as section 3 of RFC 7932 stores it.</summary>
internal sealed class PrefixCode
{
    private const int MaxLength = 15;
    private const int RepeatPrevious = 16;

    /// <summary>The fixed code for the lengths of the code that the other lengths are written in.</summary>
    private static readonly PrefixCode s_lengthOfLength = new([2, 4, 3, 2, 2, 4]);

    private readonly ushort[] _countByLength = new ushort[MaxLength + 1];
    private readonly ushort[] _symbols;

    private PrefixCode(byte[] lengths)
    {
        foreach (byte length in lengths)
        {
            _countByLength[length]++;
        }

        Span<int> next = stackalloc int[MaxLength + 1];
        for (int length = 1; length < MaxLength; length++)
        {
            next[length + 1] = next[length] + _countByLength[length];
        }

        _symbols = new ushort[lengths.Length - _countByLength[0]];
        for (int symbol = 0; symbol < lengths.Length; symbol++)
        {
            if (lengths[symbol] > 0)
            {
                _symbols[next[lengths[symbol]]++] = (ushort)symbol;
            }
        }
    }

    private static ReadOnlySpan<byte> LengthOrder => [1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15];

    public static PrefixCode Read(BitReader bits, int alphabet)
    {
        int skipped = bits.Bits(2);
        return new PrefixCode(skipped == 1 ? ReadSimple(bits, alphabet) : ReadLengths(bits, alphabet, ReadLengthCode(bits, skipped)));
    }

    /// <summary>Reads a symbol. A code with only one takes no bits.</summary>
    public int Decode(BitReader bits)
    {
        if (_symbols.Length == 1)
        {
            return _symbols[0];
        }

        for (int length = 1, code = 0, index = 0; length <= MaxLength; length++)
        {
            code = (code << 1) | bits.Bits(1);
            if (code < _countByLength[length])
            {
                return _symbols[index + code];
            }

            index += _countByLength[length];
            code -= _countByLength[length];
        }

        throw new InvalidDataException();
    }

    private static byte[] ReadSimple(BitReader bits, int alphabet)
    {
        int width = 0;
        while (1 << width < alphabet)
        {
            width++;
        }

        int[] symbols = [.. Enumerable.Range(0, bits.Bits(2) + 1).Select(_ => bits.Bits(width))];
        byte[] shape = symbols.Length switch
        {
            <= 2 => [1, 1],
            3 => [1, 2, 2],
            _ => bits.Flag() ? [1, 2, 3, 3] : [2, 2, 2, 2],
        };
        byte[] lengths = new byte[alphabet];
        for (int index = 0; index < symbols.Length; index++)
        {
            int symbol = symbols[index] < alphabet && lengths[symbols[index]] == 0 ? symbols[index] : throw new InvalidDataException();
            lengths[symbol] = shape[index];
        }

        return lengths;
    }

    private static PrefixCode ReadLengthCode(BitReader bits, int skipped)
    {
        const int Full = 32;
        byte[] lengths = new byte[LengthOrder.Length];
        (int used, int count) = (0, 0);
        for (int index = skipped; index < lengths.Length && used < Full; index++)
        {
            int length = lengths[LengthOrder[index]] = (byte)s_lengthOfLength.Decode(bits);
            if (length != 0)
            {
                (used, count) = (used + (Full >> length), count + 1);
            }
        }

        return count == 1 || used == Full ? new PrefixCode(lengths) : throw new InvalidDataException();
    }

    private static byte[] ReadLengths(BitReader bits, int alphabet, PrefixCode lengthCode)
    {
        const int Full = 1 << MaxLength;
        byte[] lengths = new byte[alphabet];
        (int used, int previous, int lastCode, int run) = (0, 8, 0, 0);
        for (int symbol = 0; symbol < alphabet && used < Full;)
        {
            int code = lengthCode.Decode(bits);
            (int length, int count) = (code, 1);
            if (code >= RepeatPrevious)
            {
                // A repeat code that follows its like multiplies the run instead of adding to it.
                int extra = code == RepeatPrevious ? 2 : 3;
                int before = code == lastCode ? run : 0;
                run = (before > 0 ? (before - 2) << extra : 0) + bits.Bits(extra) + 3;
                (length, count) = (code == RepeatPrevious ? previous : 0, run - before);
            }

            if (count > alphabet - symbol)
            {
                throw new InvalidDataException();
            }

            lengths.AsSpan(symbol, count).Fill((byte)length);
            (symbol, lastCode) = (symbol + count, code);
            if (length != 0)
            {
                (used, previous) = (used + (count * (Full >> length)), length);
            }
        }

        return used == Full ? lengths : throw new InvalidDataException();
    }
}
