using System.Text;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>Writes the tables of kerning, substitutions and names. Glyphs are given by their numbers.</summary>
internal static class LayoutTables
{
    /// <summary>A <c>GSUB</c> or <c>GPOS</c> table in which every script has one feature, with all the lookups.</summary>
    public static byte[] Layout(string feature, params (int Type, byte[][] Subtables)[] lookups)
    {
        byte[] script = Words(4, 0, 0, 0xFFFF, 1, 0);
        byte[] scripts = [.. Words(2), .. "DFLT"u8, .. Words(14), .. "latn"u8, .. Words(14), .. script];
        byte[] features =
            [.. Words(1), .. Encoding.ASCII.GetBytes(feature), .. Words([8, 0, lookups.Length, .. Enumerable.Range(0, lookups.Length)])];
        byte[] list = Listed([], [.. lookups.Select(lookup => Listed(Words(lookup.Type, 0), lookup.Subtables))]);
        return [.. Words(1, 0, 10, 10 + scripts.Length, 10 + scripts.Length + features.Length), .. scripts, .. features, .. list];
    }

    public static byte[] Extension(int type, byte[] subtable) => [.. Words(1, type), .. Longs(8), .. subtable];

    /// <summary>Pairs of one left glyph. With a variation, each record also has the offset of a delta's index.</summary>
    public static byte[] GlyphPairs(int left, bool varies, params (int Right, int Amount)[] pairs) =>
    [
        .. Words(1, 12, varies ? 0x44 : 0x04, 0, 1, 18), .. Words(1, 1, left), .. Words(pairs.Length),
        .. Words(pairs.SelectMany(pair => varies ? new[] { pair.Right, pair.Amount, 2 + (6 * pairs.Length) } : [pair.Right, pair.Amount])),
        .. varies ? Words(0, 0, 0x8000) : [],
    ];

    /// <summary>One amount between two ranges of glyphs. The records have a placement too, which is not kerning.</summary>
    public static byte[] ClassPairs((int First, int Last) left, (int First, int Last) right, int amount)
    {
        int count = right.Last - right.First + 1;
        return Words(
        [
            2, 32, 0x05, 0, 42, 52, 2, 2, 0, 0, 0, 0, 0, 0, 777, amount,
            2, 1, left.First, left.Last, 0, 2, 1, left.First, left.Last, 1, 1, right.First, count, .. Enumerable.Repeat(1, count),
        ]);
    }

    public static byte[] Kern(bool isApple, params (int Left, int Right, int Amount)[] pairs) =>
    [
        .. isApple ? Words(1, 0, 0, 1, 0, 16 + (6 * pairs.Length), 0, 0) : Words(0, 1, 0, 14 + (6 * pairs.Length), 1),
        .. Words([pairs.Length, 0, 0, 0, .. pairs.SelectMany(pair => new[] { pair.Left, pair.Right, pair.Amount })]),
    ];

    public static byte[] Single(int from, int to) => Words(2, 8, 1, to, 1, 1, from);

    public static byte[] Ligature(int glyph, params int[] typed) =>
        Words([1, 8, 1, 14, 1, 1, typed[0], 1, 4, glyph, typed.Length, .. typed[1..]]);

    /// <summary>The names of the glyphs from 1. A number is that of a standard Macintosh name.</summary>
    public static byte[] Post(params object[] names)
    {
        int next = 258;
        return
        [
            .. Longs(0x20000), .. new byte[28], .. Words([names.Length + 1, 0, .. names.Select(name => name as int? ?? next++)]),
            .. Join(names.OfType<string>().Select(name => (byte[])[(byte)name.Length, .. Encoding.ASCII.GetBytes(name)])),
        ];
    }

    public static byte[] Names(string family, string style)
    {
        byte[][] texts = [.. new[] { family, style, $"{family} {style}" }.Select(Encoding.BigEndianUnicode.GetBytes)];
        int[] offsets = Offsets(0, texts);
        IEnumerable<int> records =
            new[] { 1, 2, 4 }.SelectMany((id, index) => new[] { 3, 1, 0x409, id, texts[index].Length, offsets[index] });
        return [.. Words([0, 3, 42, .. records]), .. Join(texts)];
    }

    private static byte[] Listed(byte[] head, byte[][] items) =>
        [.. head, .. Words([items.Length, .. Offsets(head.Length + 2 + (2 * items.Length), items)[..^1]]), .. Join(items)];
}
