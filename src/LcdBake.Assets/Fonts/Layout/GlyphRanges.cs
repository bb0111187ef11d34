using LcdBake.Assets.Files;

namespace LcdBake.Assets.Fonts.Layout;

/// <summary>Searches the coverage and class definition tables of OpenType layout.</summary>
internal static class GlyphRanges
{
    /// <summary>A glyph's index in a coverage table, or -1.</summary>
    public static int CoverageIndex(ByteReader coverage, int glyph)
    {
        bool isList = coverage.UInt16At(0) == 1;
        int record = Search(coverage, glyph, isList ? 2 : 6);
        return record < 0 ? -1 : isList ? (record - 4) / 2 : coverage.UInt16At(record + 4) + (glyph - coverage.UInt16At(record));
    }

    /// <summary>The glyphs of a coverage table, in the order of their indexes.</summary>
    public static IEnumerable<int> Covered(ByteReader coverage)
    {
        bool isList = coverage.UInt16At(0) == 1;
        for (int index = 0; index < coverage.UInt16At(2); index++)
        {
            int first = coverage.UInt16At(4 + (index * (isList ? 2 : 6)));
            int last = isList ? first : coverage.UInt16At(6 + (index * 6));
            for (int glyph = first <= last ? first : throw coverage.Damaged(); glyph <= last; glyph++)
            {
                yield return glyph;
            }
        }
    }

    /// <summary>A glyph's class. One that the table does not list is in class 0.</summary>
    public static int Class(ByteReader classes, int glyph)
    {
        if (classes.UInt16At(0) == 1)
        {
            int index = glyph - classes.UInt16At(2);
            return index >= 0 && index < classes.UInt16At(4) ? classes.UInt16At(6 + (2 * index)) : 0;
        }

        return Search(classes, glyph, 6) is >= 0 and int record ? classes.UInt16At(record + 4) : 0;
    }

    /// <summary>The position of the record that holds a glyph, or -1. A record is one glyph, or a first, a last and a value.</summary>
    private static int Search(ByteReader table, int glyph, int size)
    {
        for (int low = 0, high = table.UInt16At(2); low < high;)
        {
            int middle = (low + high) / 2;
            int record = 4 + (middle * size);
            if (glyph < table.UInt16At(record))
            {
                high = middle;
            }
            else if (glyph > table.UInt16At(size == 2 ? record : record + 2))
            {
                low = middle + 1;
            }
            else
            {
                return record;
            }
        }

        return -1;
    }
}
