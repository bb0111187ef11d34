using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;

namespace LcdBake.Assets.Fonts.Variations;

/// <summary>Reads the <c>MVAR</c> and <c>HVAR</c> tables, which vary a font's line height and its advances.</summary>
internal static class MetricVariations
{
    /// <summary>The change to a font-wide value, such as <c>hasc</c> for the ascender.</summary>
    public static int Delta(SfntFile file, Instance? instance, string tag)
    {
        if (instance is null || file.Find("MVAR")?.At(6) is not { } reader)
        {
            return 0;
        }

        (int size, int count, int store) = (reader.UInt16(), reader.UInt16(), reader.UInt16());
        for (; count > 0; count--)
        {
            ByteReader record = reader.Take(size);
            if (SfntFile.ReadTag(record) == tag)
            {
                return new ItemVariationStore(file.Table("MVAR").At(store), instance).Delta(record.UInt16(), record.UInt16());
            }
        }

        return 0;
    }

    /// <summary>A function that gives the change to each glyph's advance.</summary>
    public static Func<int, int> AdvanceDeltas(SfntFile file, Instance? instance)
    {
        if (instance is null || file.Find("HVAR") is not { } table)
        {
            return _ => 0;
        }

        var store = new ItemVariationStore(table.At(table.At(4).UInt32()), instance);
        long map = table.At(8).UInt32();
        return glyph => (map == 0 ? (0, glyph) : MapIndex(table.At(map), glyph)) is var (outer, inner) ? store.Delta(outer, inner) : 0;
    }

    private static (int Outer, int Inner) MapIndex(ByteReader map, int glyph)
    {
        (int version, int format) = (map.Byte(), map.Byte());
        (long count, int size, int innerBits) = (version == 0 ? map.UInt16() : map.UInt32(), ((format >> 4) & 3) + 1, (format & 15) + 1);
        map.Skip(Math.Min(glyph, count - 1) * size);
        int entry = Enumerable.Range(0, size).Aggregate(0, (value, _) => (value << 8) | map.Byte());
        return (entry >>> innerBits, entry & ((1 << innerBits) - 1));
    }
}
