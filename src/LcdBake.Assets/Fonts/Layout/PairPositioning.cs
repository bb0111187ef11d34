using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Variations;

namespace LcdBake.Assets.Fonts.Layout;

/// <summary>Reads the pair adjustments of the <c>kern</c> feature in the <c>GPOS</c> table.</summary>
internal sealed class PairPositioning
{
    private const int PairType = 2;
    private const int XAdvance = 0x04;
    private const int XAdvanceDevice = 0x40;
    private const int VariationIndex = 0x8000;

    private readonly LayoutTable _table;
    private readonly HashSet<int> _glyphs;
    private readonly ItemVariationStore? _variations;
    private readonly Dictionary<(int, int), int> _deltas = [];

    private PairPositioning(LayoutTable table, HashSet<int> glyphs, ItemVariationStore? variations) =>
        (_table, _glyphs, _variations) = (table, glyphs, variations);

    /// <summary>The pairs among <paramref name="glyphs"/>, in font units, or null if the table has no kerning.</summary>
    public static IEnumerable<KerningPair>? Read(SfntFile file, Instance? instance, HashSet<int> glyphs, CancellationToken cancellation)
    {
        if (LayoutTable.Open(file, "GPOS", cancellation) is not { } table || table.Lookups("kern") is not { Count: > 0 } scripts)
        {
            return null;
        }

        ItemVariationStore? variations =
            instance is not null && file.Find("GDEF") is { } definitions && definitions.UInt16At(2) >= 3
                && definitions.At(14).UInt32() is > 0 and long offset
                ? new ItemVariationStore(definitions.At(offset), instance)
                : null;
        return new PairPositioning(table, glyphs, variations).Read(scripts);
    }

    private static int RecordSize(int format) => 2 * Enumerable.Range(0, 8).Count(bit => ((format >> bit) & 1) != 0);

    private IEnumerable<KerningPair> Read(List<int[]> scripts)
    {
        Dictionary<int, List<Subtable>> lookups = scripts.SelectMany(script => script).Distinct().ToDictionary(
            lookup => lookup, lookup => _table.Subtables(lookup, PairType).Select(table => new Subtable(table)).ToList());
        (HashSet<int> done, HashSet<int> matched, Dictionary<int, int> row) = ([], [], []);
        foreach (int left in _glyphs)
        {
            // Scripts repeat each other's pairs of digits and punctuation, so the first script that has a pair decides it.
            done.Clear();
            foreach (int[] script in scripts)
            {
                row.Clear();
                foreach (int lookup in script)
                {
                    matched.Clear();
                    Add(lookups[lookup], left, matched, row);
                }

                foreach (KeyValuePair<int, int> pair in row)
                {
                    if (done.Add(pair.Key))
                    {
                        yield return new KerningPair(left, pair.Key, pair.Value);
                    }
                }
            }
        }
    }

    /// <summary>Within a lookup, the first subtable that has a pair decides it. The amounts of different lookups add up.</summary>
    private void Add(List<Subtable> lookup, int left, HashSet<int> matched, Dictionary<int, int> row)
    {
        _table.Spend(1 + lookup.Count);
        foreach (Subtable subtable in lookup)
        {
            int index = GlyphRanges.CoverageIndex(subtable.Coverage, left);
            if (index < 0)
            {
                continue;
            }

            bool hasClasses = subtable.Table.UInt16At(0) != 1;
            foreach ((int right, int amount) in hasClasses ? ClassPairs(subtable, left) : GlyphPairs(subtable, index))
            {
                if (matched.Add(right) && amount != 0)
                {
                    row[right] = amount + (row.TryGetValue(right, out int earlier) ? earlier : 0);
                }
            }

            // Classes give every pair a value, if only zero.
            if (hasClasses)
            {
                return;
            }
        }
    }

    private IEnumerable<(int Right, int Amount)> GlyphPairs(Subtable subtable, int index)
    {
        ByteReader set = LayoutTable.Follow(subtable.Table, 10 + (2 * index));
        _table.Spend(10 + set.UInt16At(0));
        for (int count = set.UInt16At(0), record = 2; count > 0; count--, record += 2 + subtable.ValuesSize)
        {
            if (_glyphs.Contains(set.UInt16At(record)))
            {
                yield return (set.UInt16At(record), Amount(subtable, set, record + 2));
            }
        }
    }

    private IEnumerable<(int Right, int Amount)> ClassPairs(Subtable subtable, int left)
    {
        ByteReader table = subtable.Table;
        if (subtable.RightClasses is null)
        {
            _table.Spend(4 * _glyphs.Count);
            ByteReader classes = LayoutTable.Follow(table, 10);
            subtable.RightClasses = _glyphs.ToLookup(glyph => GlyphRanges.Class(classes, glyph));
        }

        (int first, int rows, int columns) =
            (GlyphRanges.Class(LayoutTable.Follow(table, 8), left), table.UInt16At(12), table.UInt16At(14));
        _table.Spend(10 + subtable.RightClasses.Count);
        foreach (IGrouping<int, int> second in subtable.RightClasses.Where(second => first < rows && second.Key < columns))
        {
            if (Amount(subtable, table, 16 + ((((long)first * columns) + second.Key) * subtable.ValuesSize)) is not 0 and int amount)
            {
                _table.Spend(second.Count());
                foreach (int right in second)
                {
                    yield return (right, amount);
                }
            }
        }
    }

    /// <summary>The change to the left glyph's advance, from the value record at a position in <paramref name="parent"/>.</summary>
    private int Amount(Subtable subtable, ByteReader parent, long record)
    {
        int amount = (subtable.Format & XAdvance) == 0 ? 0 : (short)parent.UInt16At(record + subtable.AdvanceOffset);
        int device = _variations is null || (subtable.Format & XAdvanceDevice) == 0 ? 0 : parent.UInt16At(record + subtable.DeviceOffset);
        if (device == 0 || parent.UInt16At(device + 4) != VariationIndex)
        {
            return amount;
        }

        (int outer, int inner) = (parent.UInt16At(device), parent.UInt16At(device + 2));
        if (!_deltas.TryGetValue((outer, inner), out int delta))
        {
            _table.Spend(100);
            _deltas[(outer, inner)] = delta = _variations!.Delta(outer, inner);
        }

        return amount + delta;
    }

    private sealed class Subtable(ByteReader table)
    {
        public ByteReader Table { get; } = table;

        public ByteReader Coverage { get; } = LayoutTable.Follow(table, 2);

        /// <summary>Gets the flags for the fields that the left glyph's value records have.</summary>
        public int Format { get; } = table.UInt16At(4);

        public int ValuesSize { get; } = RecordSize(table.UInt16At(4)) + RecordSize(table.UInt16At(6));

        public int AdvanceOffset { get; } = RecordSize(table.UInt16At(4) & (XAdvance - 1));

        public int DeviceOffset { get; } = RecordSize(table.UInt16At(4) & (XAdvanceDevice - 1));

        public ILookup<int, int>? RightClasses { get; set; }
    }
}
