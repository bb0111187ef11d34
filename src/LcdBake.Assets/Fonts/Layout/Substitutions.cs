using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;

namespace LcdBake.Assets.Fonts.Layout;

/// <summary>The two things that are taken from the <c>GSUB</c> table: tabular digits, and the ligatures that name icons.</summary>
internal static class Substitutions
{
    private const int SingleType = 1;
    private const int LigatureType = 4;

    /// <summary>What a feature such as <c>tnum</c> replaces each glyph with.</summary>
    public static int[] Apply(SfntFile file, string feature, int[] glyphs)
    {
        LayoutTable? table = LayoutTable.Open(file, "GSUB", CancellationToken.None);
        foreach (int lookup in table?.Lookups(feature).FirstOrDefault() ?? [])
        {
            glyphs = Array.ConvertAll(glyphs, glyph => table!.Subtables(lookup, SingleType)
                .Select(subtable => Replace(subtable, glyph))
                .FirstOrDefault(to => to is not null) ?? glyph);
        }

        return glyphs;
    }

    /// <summary>Every ligature of every feature: the glyphs that are typed, and the one that replaces them.</summary>
    public static IEnumerable<(int[] Typed, int Glyph)> Ligatures(SfntFile file, CancellationToken cancellation)
    {
        const int Longest = 100;
        if (LayoutTable.Open(file, "GSUB", cancellation) is not { } table)
        {
            return [];
        }

        return
            from lookup in Enumerable.Range(0, table.LookupCount)
            from subtable in table.Subtables(lookup, LigatureType)
            from set in table.Numbers(subtable.At(4)).Zip(
                GlyphRanges.Covered(LayoutTable.Follow(subtable, 2)), (offset, first) => (Table: subtable.At(offset), First: first))
            from offset in table.Numbers(set.Table.At(0))
            let ligature = set.Table.At(offset)
            let length = ligature.UInt16At(2)
            where length is > 0 and <= Longest
            select (Typed(set.First, ligature, length), ligature.UInt16At(0));

        static int[] Typed(int first, ByteReader ligature, int length) =>
            [first, .. Enumerable.Range(1, length - 1).Select(index => ligature.UInt16At(2 + (2 * index)))];
    }

    private static int? Replace(ByteReader subtable, int glyph) => GlyphRanges.CoverageIndex(LayoutTable.Follow(subtable, 2), glyph) switch
    {
        < 0 => null,
        _ when subtable.UInt16At(0) == 1 => (glyph + subtable.UInt16At(4)) & 0xFFFF,
        int index => subtable.UInt16At(6 + (2 * index)),
    };
}
