using System.Runtime.CompilerServices;

namespace LcdBake.Fonts;

/// <summary>The bytes of a font table, read in place whether they are stored plainly or in the 7-bit form.</summary>
/// <remarks>
/// The C# compiler needs about half a second for a UTF-8 literal of a megabyte, and half a minute for an array. The literal is
/// static data just as an array is, but cannot hold every byte. So a large table is stored as ASCII: <see cref="SevenBitVersion"/>, and
/// then, for each seven bytes of a plain table, their low seven bits followed by a byte that holds their high bits.
/// </remarks>
internal readonly ref struct TableBytes
{
    public const byte SevenBitVersion = 3;

    private const int Group = 7;

    private readonly ReadOnlySpan<byte> _stored;
    private readonly bool _isSevenBit;

    public TableBytes(ReadOnlySpan<byte> stored)
    {
        _isSevenBit = stored is [SevenBitVersion, ..];
        _stored = _isSevenBit ? stored.Slice(1) : stored;
    }

    /// <summary>Gets the length, which in the 7-bit form includes up to six zeros of padding.</summary>
    public int Length => _isSevenBit ? _stored.Length / (Group + 1) * Group : _stored.Length;

    public byte this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _isSevenBit ? Join((uint)index) : _stored[index];
    }

    /// <summary>Converts a plain table to the 7-bit form.</summary>
    public static byte[] ToSevenBit(ReadOnlySpan<byte> plain)
    {
        byte[] stored = new byte[1 + ((plain.Length + Group - 1) / Group * (Group + 1))];
        stored[0] = SevenBitVersion;
        for (int index = 0; index < plain.Length; index++)
        {
            int start = 1 + (index / Group * (Group + 1));
            stored[start + (index % Group)] = (byte)(plain[index] & 0x7F);
            stored[start + Group] |= (byte)((plain[index] >> 7) << (index % Group));
        }

        return stored;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte Join(uint index)
    {
        int place = (int)(index + (index / Group));
        return (byte)(_stored[place] | ((_stored[place | Group] >> (place & Group)) << 7));
    }
}
