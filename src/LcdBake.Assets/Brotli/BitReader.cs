namespace LcdBake.Assets.Brotli;

/// <summary>Reads the bits of a Brotli stream, lowest first. Reading past the end throws <see cref="InvalidDataException"/>.</summary>
internal sealed class BitReader(byte[] data)
{
    private int _next;
    private uint _pending;
    private int _pendingCount;

    /// <summary>Reads up to 24 bits.</summary>
    public int Bits(int count)
    {
        for (; _pendingCount < count; _pendingCount += 8)
        {
            _pending |= _next < data.Length ? (uint)data[_next++] << _pendingCount : throw new InvalidDataException();
        }

        int value = (int)(_pending & ((1u << count) - 1));
        _pending >>= count;
        _pendingCount -= count;
        return value;
    }

    public bool Flag() => Bits(1) != 0;

    /// <summary>Reads a number of block types or of prefix codes, from 1 to 256.</summary>
    public int Count() => Flag() && Bits(3) is int extra ? (1 << extra) + Bits(extra) + 1 : 1;

    /// <summary>Skips to the next whole byte, and takes bytes from there.</summary>
    public ReadOnlySpan<byte> AlignedBytes(int count)
    {
        if (Bits(_pendingCount) != 0 || count > data.Length - _next)
        {
            throw new InvalidDataException();
        }

        _next += count;
        return data.AsSpan(_next - count, count);
    }
}
