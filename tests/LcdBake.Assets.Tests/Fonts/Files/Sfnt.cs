using System.Text;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>Writes an OpenType font. At a size of 8, a dot is 100 units, the ascent 3 dots and the descent 1.</summary>
internal sealed class Sfnt
{
    public const int NativeSize = 8;
    public const int Dot = 100;

    private readonly SortedDictionary<string, byte[]> _tables = new(StringComparer.Ordinal);

    /// <summary>Glyph 0 is left empty, so the first of <paramref name="glyphs"/> is number 1.</summary>
    public Sfnt(IReadOnlyList<(int Code, int Advance)> glyphs)
    {
        int count = glyphs.Count + 1;
        IEnumerable<int> groups = glyphs.Index().OrderBy(g => g.Item.Code).SelectMany(g => new[] { g.Item.Code, g.Item.Code, g.Index + 1 });
        With("head", [.. Longs(0x10000, 0, 0, 0x5F0F3CF5), .. Words(0, NativeSize * Dot), .. new byte[30], .. Words(1, 0)]);
        With("hhea", [.. Words(1, 0, 3 * Dot, -Dot), .. new byte[26], .. Words(count)]);
        With("maxp", Words(1, 0, count, 0, 0, 0, 0, 2, 4, 4, 4, 0, 64, 0, 0, 0));
        With("hmtx", Words(glyphs.Prepend(default).SelectMany(glyph => new[] { glyph.Advance, 0 })));
        WithCharacterMap(3, 10, [.. Words(12, 0), .. Longs([16 + (12 * glyphs.Count), 0, glyphs.Count, .. groups])]);
    }

    public IReadOnlyDictionary<string, byte[]> Tables => _tables;

    public Sfnt With(string tag, byte[] table)
    {
        _tables[tag] = table;
        return this;
    }

    public Sfnt WithCharacterMap(int platform, int encoding, byte[] subtable) =>
        With("cmap", [.. Words(0, 1, platform, encoding), .. Longs(12), .. subtable]);

    /// <summary>Adds the glyphs as bitmaps at each size, with rows padded to bytes or else run together.</summary>
    public Sfnt WithStrikes(IEnumerable<string> arts, bool padsRows, params int[] sizes)
    {
        byte[][] images = [.. arts.Select(art => art.Split(' ')).Select(rows => (byte[])
        [
            .. Bytes(rows.Length, rows[0].Length, 0, rows.Length, rows[0].Length + 1),
            .. padsRows ? Join(rows.Select(BdfFile.Pack)) : BdfFile.Pack(string.Concat(rows)),
        ])];
        byte[] index = [.. Words(1, images.Length), .. Longs(8), .. Words(1, padsRows ? 1 : 2), .. Longs([4, .. Offsets(0, images)])];
        IEnumerable<byte[]> records = sizes.Select(size => (byte[])
        [
            .. Longs(8 + (48 * sizes.Length), index.Length, 1, 0), .. Bytes(3, -1), .. new byte[22],
            .. Words(1, images.Length), .. Bytes(size, size, 1, 1),
        ]);
        return With("EBLC", [.. Longs(0x20000, sizes.Length), .. Join(records), .. index])
            .With("EBDT", [.. Longs(0x20000), .. Join(images)]);
    }

    public byte[] Plain() => Plain(0);

    public static byte[] Collection(params Sfnt[] fonts)
    {
        int[] starts = Offsets(12 + (4 * fonts.Length), fonts.Select(font => font.Plain()))[..^1];
        return [.. "ttcf"u8, .. Longs([0x10000, fonts.Length, .. starts]), .. Join(fonts.Zip(starts, (font, start) => font.Plain(start)))];
    }

    public byte[] Woff()
    {
        byte[][] stored = [.. _tables.Values.Select(table => Zlib(table) is var packed && packed.Length < table.Length ? packed : table)];
        return Write([.. "wOFF"u8, .. Longs(0x10000, 0), .. Words(_tables.Count), .. new byte[30]], 44 + (20 * _tables.Count), stored,
            (index, offset) => Longs(offset, stored[index].Length, _tables.Values.ElementAt(index).Length, 0));
    }

    private byte[] Plain(int start)
    {
        byte[][] stored = [.. _tables.Values];
        byte[] header = [.. _tables.ContainsKey("CFF ") ? "OTTO"u8.ToArray() : Longs(0x10000), .. Words(_tables.Count, 0, 0, 0)];
        return Write(header, start + 12 + (16 * _tables.Count), stored, (index, offset) => Longs(0, offset, stored[index].Length));
    }

    private byte[] Write(byte[] header, int first, byte[][] stored, Func<int, int, byte[]> entry)
    {
        byte[][] padded = [.. stored.Select(table => Pad(table, 4))];
        int[] offsets = Offsets(first, padded);
        IEnumerable<byte[]> directory =
            _tables.Keys.Select((tag, index) => Join([Encoding.ASCII.GetBytes(tag), entry(index, offsets[index])]));
        return [.. header, .. Join(directory), .. Join(padded)];
    }
}
