using LcdBake.Assets.Files;

namespace LcdBake.Assets.Fonts.Cff;

/// <summary>An INDEX, which is the Compact Font Format's list of byte strings.</summary>
internal sealed class CffIndex
{
    private readonly int _offsetSize;
    private readonly ByteReader _offsets;
    private readonly ByteReader _data;

    /// <summary>Reads the list, and leaves the reader after it.</summary>
    public CffIndex(ByteReader reader, bool isVersion2)
    {
        Count = !isVersion2 ? reader.UInt16() : reader.UInt32() is <= 1 << 20 and long count ? (int)count : throw reader.Damaged();
        _offsetSize = Count == 0 ? 0 : reader.Byte() is >= 1 and <= 4 and int size ? size : throw reader.Damaged();
        _offsets = reader.Take((Count + 1) * _offsetSize);
        _data = reader.Take(Count == 0 ? 0 : Offset(Count));
    }

    public int Count { get; }

    public ByteReader this[int index] =>
        index >= 0 && index < Count ? _data.Slice(Offset(index), Offset(index + 1) - Offset(index)) : throw _data.Damaged();

    /// <summary>Subroutines are numbered from below zero, so that more of them get short numbers.</summary>
    public ByteReader Subroutine(int number) => this[number + (Count < 1240 ? 107 : Count < 33900 ? 1131 : 32768)];

    private long Offset(int index)
    {
        long offset = 0;
        foreach (byte next in _offsets.At(index * _offsetSize).Bytes(_offsetSize))
        {
            offset = (offset << 8) | next;
        }

        return offset - 1;
    }
}
