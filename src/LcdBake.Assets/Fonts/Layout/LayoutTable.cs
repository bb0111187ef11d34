using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Layout;

/// <summary>The scripts, features and lookups of a <c>GSUB</c> or <c>GPOS</c> table, for one pass over it.</summary>
internal sealed class LayoutTable
{
    /// <summary>Offsets can point at the same data any number of times, so a small table could otherwise take hours to walk.</summary>
    private const int MaxSteps = 20_000_000;

    private readonly ByteReader _table;
    private readonly string _tag;
    private readonly CancellationToken _cancellation;
    private long _steps;

    private LayoutTable(ByteReader table, string tag, CancellationToken cancellation) =>
        (_table, _tag, _cancellation) = (table, tag, cancellation);

    public int LookupCount => List(8)?.UInt16() ?? 0;

    public static LayoutTable? Open(SfntFile file, string tag, CancellationToken cancellation) =>
        file.Find(tag) is { } table ? new LayoutTable(table, tag, cancellation) : null;

    /// <summary>Follows the 16-bit offset that is stored at <paramref name="position"/>.</summary>
    public static ByteReader Follow(ByteReader table, long position) => table.At(table.At(position).UInt16());

    /// <summary>Counts work against the limit.</summary>
    public void Spend(int steps)
    {
        _cancellation.ThrowIfCancellationRequested();
        if ((_steps += steps) > MaxSteps)
        {
            throw FontFaults.PastLimit($"its '{_tag}' table takes more than {MaxSteps:N0} steps to read; ask for fewer characters");
        }
    }

    /// <summary>The lookups of a feature in each script's default language, Latin first. Equal lists are given once.</summary>
    public List<int[]> Lookups(string feature)
    {
        if (List(4) is not { } scripts || List(6) is not { } features)
        {
            return [];
        }

        List<int[]> lists = [];
        IEnumerable<int> records = Enumerable.Range(0, scripts.UInt16()).Select(index => 2 + (6 * index));
        foreach (int record in records.OrderBy(record => SfntFile.ReadTag(scripts.At(record)) switch { "latn" => 0, "DFLT" => 1, _ => 2 }))
        {
            ByteReader script = Follow(scripts, record + 4);
            IEnumerable<int> indexes = script.At(0).UInt16() == 0 ? [] : Numbers(Follow(script, 0).At(4));
            int[] lookups = [.. indexes
                .Select(index => 2 + (6 * index))
                .Where(entry => entry < 2 + (6 * features.At(0).UInt16()) && SfntFile.ReadTag(features.At(entry)) == feature)
                .SelectMany(entry => Numbers(Follow(features, entry + 4).At(2)))
                .Distinct()
                .OrderBy(lookup => lookup)];
            Spend(lists.Count * lookups.Length);
            if (lookups.Length > 0 && !lists.Exists(lookups.SequenceEqual))
            {
                lists.Add(lookups);
            }
        }

        return lists;
    }

    /// <summary>The subtables of a lookup if it is of the given type, also where an extension lookup wraps them.</summary>
    public IEnumerable<ByteReader> Subtables(int index, int type)
    {
        ByteReader lookup = index < LookupCount ? Follow(List(8)!, 2 + (2 * index)) : throw _table.Damaged();
        int own = lookup.At(0).UInt16();
        IEnumerable<ByteReader> subtables = Numbers(lookup.At(4)).Select(offset => lookup.At(offset));
        if (own == type)
        {
            return subtables;
        }

        int extension = _tag == "GSUB" ? 7 : 9;
        return own == extension
            ? subtables.Where(wrapper => wrapper.At(2).UInt16() == type).Select(wrapper => wrapper.At(wrapper.At(4).UInt32()))
            : [];
    }

    /// <summary>Reads a count and then that many 16-bit numbers. Each is charged for the objects that following it allocates.</summary>
    public IEnumerable<int> Numbers(ByteReader reader)
    {
        const int StepsEach = 40;
        for (int count = reader.UInt16(); count > 0; count--)
        {
            Spend(StepsEach);
            yield return reader.UInt16();
        }
    }

    private ByteReader? List(int position) => _table.At(position).UInt16() == 0 ? null : Follow(_table, position);
}
