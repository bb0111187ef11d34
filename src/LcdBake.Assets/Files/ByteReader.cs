using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Files;

/// <summary>Reads numbers from one part of a binary file, big-endian by default. Reading outside the part is an error.</summary>
internal sealed class ByteReader
{
    private readonly byte[] _file;
    private readonly int _start;
    private readonly string _name;
    private readonly Func<string, AssetException> _damaged;

    /// <param name="file">The bytes.</param>
    /// <param name="name">What they are, as in "the header".</param>
    /// <param name="damaged">Makes the error, from the name of the part.</param>
    public ByteReader(byte[] file, string name, Func<string, AssetException> damaged)
        : this(file, 0, file.Length, name, damaged)
    {
    }

    private ByteReader(byte[] file, int start, int length, string name, Func<string, AssetException> damaged) =>
        (_file, _start, Length, _name, _damaged) = (file, start, length, name, damaged);

    public bool IsLittleEndian { get; set; }

    public int Length { get; }

    public int Position { get; private set; }

    public int Remaining => Length - Position;

    /// <summary>Gets the bytes that have not been read.</summary>
    public ReadOnlySpan<byte> Rest => _file.AsSpan(_start + Position, Remaining);

    /// <summary>A reader of its own for a piece of this part. It does not move this one, so threads can share a table this way.</summary>
    public ByteReader Slice(long offset, long length, string? name = null) => offset >= 0 && length >= 0 && offset + length <= Length
        ? new ByteReader(_file, _start + (int)offset, (int)length, name ?? _name, _damaged) { IsLittleEndian = IsLittleEndian }
        : throw _damaged(name ?? _name);

    public ByteReader At(long offset, string? name = null) => Slice(offset, Length - offset, name);

    public ByteReader Take(long length, string? name = null)
    {
        ByteReader piece = Slice(Position, length, name);
        Position += piece.Length;
        return piece;
    }

    public ReadOnlySpan<byte> Bytes(long count)
    {
        if (count < 0 || count > Remaining)
        {
            throw Damaged();
        }

        Position += (int)count;
        return _file.AsSpan(_start + Position - (int)count, (int)count);
    }

    public void Skip(long count) => Bytes(count);

    public int Byte() => Position < Length ? _file[_start + Position++] : throw Damaged();

    public int SByte() => (sbyte)Byte();

    public int UInt16() => IsLittleEndian ? Byte() | (Byte() << 8) : (Byte() << 8) | Byte();

    /// <summary>Reads a big-endian number anywhere in the part, without moving and without allocating.</summary>
    public int UInt16At(long offset) =>
        offset >= 0 && offset + 2 <= Length ? (_file[_start + offset] << 8) | _file[_start + offset + 1] : throw Damaged();

    public int Int16() => (short)UInt16();

    public int Int32() => IsLittleEndian ? UInt16() | (UInt16() << 16) : (UInt16() << 16) | UInt16();

    public long UInt32() => (uint)Int32();

    public AssetException Damaged() => _damaged(_name);
}
