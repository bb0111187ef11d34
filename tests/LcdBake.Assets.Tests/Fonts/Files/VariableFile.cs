using static LcdBake.Assets.Tests.Fonts.Files.Binary;
using static LcdBake.Assets.Tests.Fonts.Files.LayoutTables;
using static LcdBake.Assets.Tests.Fonts.Files.TrueTypeFile;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>Writes variable fonts whose H is a stem: one dot wide at their default weight, and five dots at 900.</summary>
internal static class VariableFile
{
    private const int One = 1 << 14;

    /// <summary>Its Ж is the H as a component, which moves to the right as the weight grows.</summary>
    public static Sfnt TrueType(int defaultWeight = 100)
    {
        // Points 0 and 2 of the stem and its second phantom point have deltas. The other corners must follow them.
        byte[][] glyphs =
        [
            [],
            Tuple(Bytes(3, 2, 0, 2, 3), [0x42, .. Words(0, 400, 400), 0x82]),
            Tuple(Bytes(0), [0x44, .. Words(400, 0, 800, 0, 0), 0x84]),
        ];
        return WithAxes(Of(('H', 200, Glyph([], Box(0, 0, 100, 300))), ('Ж', 200, Composite((1, 0, 0)))), defaultWeight)
            .With("gvar", [.. Words(1, 0, 2, 0), .. Longs(0), .. Words(3, 1), .. Longs([36, .. Offsets(0, glyphs)]), .. Join(glyphs)])
            .With("MVAR", [.. Words(1, 0, 0, 8, 1, 20), .. "hasc"u8, .. Words(0, 0), .. Store(400)])
            .With("GDEF", [.. Words(1, 3, 0, 0, 0, 0, 0), .. Longs(18), .. Store(-400)])
            .With("GPOS", Layout("kern", (2, [GlyphPairs(1, varies: true, (2, 0))])));

        static byte[] Tuple(byte[] points, byte[] deltas) =>
            [.. Words(1, 12, points.Length + deltas.Length, 0xA000, 0, One), .. points, .. deltas];
    }

    public static Sfnt PostScript()
    {
        byte[] stem = CffFile.Assemble("0 0 rmoveto 100 400 1 #10 300 -100 -400 1 #10 hlineto");
        byte[] store = [.. Words(0), .. Store()];
        byte[] fonts = Index([[]]);
        const int Start = 5 + 19 + 4;
        byte[] top =
            [29, .. Longs(Start), 24, 29, .. Longs(Start + store.Length), 12, 36, 29, .. Longs(Start + store.Length + fonts.Length), 17];
        return WithAxes(new Sfnt([('H', 200)]), 100)
            .With("CFF2", [2, 0, 5, .. Words(top.Length), .. top, .. Longs(0), .. store, .. fonts, .. Index([[], stem])])
            .With("HVAR", [.. Words(1, 0), .. Longs(26, 20, 0, 0), 0, 0, .. Words(1), 0, 0, .. Store(400)]);

        static byte[] Index(byte[][] items) => [.. Longs(items.Length), 4, .. Longs(Offsets(1, items)), .. Join(items)];
    }

    private static Sfnt WithAxes(Sfnt font, int defaultWeight) => font.With(
        "fvar", [.. Words(1, 0, 16, 2, 2, 20, 0, 0), .. Axis("wdth"u8, 50, 100, 100), .. Axis("wght"u8, 100, defaultWeight, 900)]);

    private static byte[] Axis(ReadOnlySpan<byte> tag, params int[] values) =>
        [.. tag, .. Longs(values.Select(value => value << 16)), 0, 0, 0, 0];

    /// <summary>An item variation store with one region, which peaks at the heaviest weight.</summary>
    private static byte[] Store(params int[] deltas) =>
        [.. Words(1), .. Longs(12), .. Words(1), .. Longs(28), .. Words([2, 1, 0, 0, 0, 0, One, One, deltas.Length, 1, 1, 0, .. deltas])];
}
