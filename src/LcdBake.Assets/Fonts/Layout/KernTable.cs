using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Layout;

/// <summary>Reads the lists of pairs in the old <c>kern</c> table, with Microsoft's header or Apple's.</summary>
internal static class KernTable
{
    private const int PairSize = 6;

    /// <summary>The pairs among <paramref name="glyphs"/>, in font units.</summary>
    public static IEnumerable<KerningPair> Read(SfntFile file, HashSet<int> glyphs)
    {
        if (file.Find("kern") is not { } table)
        {
            return [];
        }

        Dictionary<(int Left, int Right), int> amounts = [];
        bool isApple = table.UInt16() == 1;
        if (isApple)
        {
            table.Skip(2);
        }

        for (long count = isApple ? table.UInt32() : table.UInt16(); count > 0 && table.Remaining > 0; count--)
        {
            int start = table.Position;
            long length = isApple ? table.UInt32() : table.UInt32() & 0xFFFF;
            int coverage = table.UInt16();
            if (isApple)
            {
                table.Skip(2);
            }

            // Only format 0, and only horizontal kerning that is neither across the line, a minimum nor a variation.
            if (isApple ? (coverage & 0xE0FF) == 0 : (coverage & 0xFF07) == 1)
            {
                ReadPairs(table, glyphs, amounts, overrides: !isApple && (coverage & 8) != 0);
            }
            else
            {
                table.Skip(Math.Min(start + length - table.Position, table.Remaining));
            }
        }

        return amounts.Select(pair => new KerningPair(pair.Key.Left, pair.Key.Right, pair.Value));
    }

    /// <summary>Goes by the count of pairs, because the 16-bit length overflows in a large subtable.</summary>
    private static void ReadPairs(ByteReader table, HashSet<int> glyphs, Dictionary<(int, int), int> amounts, bool overrides)
    {
        int count = table.UInt16();
        table.Skip(6);
        for (count = Math.Min(count, table.Remaining / PairSize); count > 0; count--)
        {
            (int left, int right, int amount) = (table.UInt16(), table.UInt16(), table.Int16());
            if (glyphs.Contains(left) && glyphs.Contains(right))
            {
                amounts[(left, right)] = amount + (!overrides && amounts.TryGetValue((left, right), out int earlier) ? earlier : 0);
            }
        }
    }
}
