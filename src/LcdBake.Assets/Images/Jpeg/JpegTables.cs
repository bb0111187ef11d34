using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Jpeg;

/// <summary>The tables that a JPEG has defined so far, which its next scan may name.</summary>
internal sealed class JpegTables
{
    private const int Slots = 4;

    private static readonly ImageFormat Format = ImageFormat.Jpeg;

    private readonly HuffmanTable?[] _dc = new HuffmanTable?[Slots];
    private readonly HuffmanTable?[] _ac = new HuffmanTable?[Slots];
    private readonly bool[] _quantisation = new bool[Slots];

    /// <summary>The units between two restart markers, or 0 where there are none.</summary>
    public int RestartInterval { get; private set; }

    public bool HasHuffman => _dc.Concat(_ac).Any(table => table is not null);

    public void ReadRestartInterval(ReadOnlySpan<byte> segment) =>
        RestartInterval = segment is [byte high, byte low] ? (high << 8) | low : throw Format.Corrupt($"its restart interval is malformed");

    public void ReadHuffman(ReadOnlySpan<byte> segment)
    {
        for (ByteReader reader = Format.Reader(segment.ToArray()); !reader.Rest.IsEmpty;)
        {
            (bool isAc, int slot) = ReadName(reader);
            (isAc ? _ac : _dc)[slot] = new HuffmanTable(reader);
        }
    }

    public void ReadQuantisation(ReadOnlySpan<byte> segment)
    {
        for (ByteReader reader = Format.Reader(segment.ToArray()); !reader.Rest.IsEmpty;)
        {
            (bool isWide, int slot) = ReadName(reader);
            reader.Skip(isWide ? 128 : 64);
            _quantisation[slot] = true;
        }
    }

    public HuffmanTable Dc(int slot) => _dc.ElementAtOrDefault(slot) ?? throw Format.Corrupt($"it lacks DC Huffman table {slot}");

    public HuffmanTable Ac(int slot) => _ac.ElementAtOrDefault(slot) ?? throw Format.Corrupt($"it lacks AC Huffman table {slot}");

    public void RequireQuantisation(int slot)
    {
        if (!_quantisation.ElementAtOrDefault(slot))
        {
            throw Format.Corrupt($"it lacks quantisation table {slot}");
        }
    }

    private static (bool Kind, int Slot) ReadName(ByteReader reader)
    {
        int name = reader.Byte();
        return name >> 4 <= 1 && (name & 15) < Slots ? (name >> 4 == 1, name & 15) : throw Format.Corrupt($"there is no table 0x{name:X2}");
    }
}
