using LcdBake.Chip;
using LcdBake.Compiler.Memory;

namespace LcdBake.Export.Pages;

/// <summary>Hands out the areas of the compiler's memory map to the pages.</summary>
/// <remarks>
/// A page gets the next free place in the area that the compiler planned for that use, or else RAM that no page has yet. When there is
/// none it shares with as few pages as it can, which then evict each other. A reserved area is never used.
/// </remarks>
internal sealed class DisplayRam(MemoryMap map)
{
    private readonly List<Extent> _taken = [];

    /// <summary>Finds a place for each need of a page, or returns null if they do not fit together.</summary>
    /// <param name="needs">The kind of area and the size of each.</param>
    /// <param name="mayEvict">Whether it may have RAM that another page has.</param>
    public Extent[]? Find((AreaKind Kind, int Size)[] needs, bool mayEvict = true)
    {
        // In RAM with little to spare, the planned places can leave no gap that is large enough.
        Extent[]?[] choices = [Place(needs, followsPlan: true), Place(needs, followsPlan: false)];
        return Array.Find(choices, places => places is not null && (mayEvict || places.All(place => Evictions(place) == 0)));
    }

    public void Take(IEnumerable<Extent> places) => _taken.AddRange(places);

    /// <summary>Tiles start at a code, and lie within the block that one offset shows.</summary>
    private static long StartIn(Extent gap, AreaKind kind, int size)
    {
        const int Block = CharacterRamLayout.BlockSize;
        if (kind != AreaKind.Characters)
        {
            return gap.Start;
        }

        long first = (gap.Start + LcdPanel.CellHeight - 1) / LcdPanel.CellHeight * LcdPanel.CellHeight;
        return (first % Block) + size <= Block ? first : ((first / Block) + 1) * Block;
    }

    private int Evictions(Extent place) => _taken.Count(taken => taken.Overlap(place) > 0);

    private IEnumerable<Extent> Planned(AreaKind kind) => map.Regions.Where(region => region.Kind == kind).Select(region => region.Extent);

    private Extent[]? Place((AreaKind Kind, int Size)[] needs, bool followsPlan)
    {
        List<Extent> own = [];
        foreach ((AreaKind kind, int size) in needs)
        {
            Extent[] barred = [.. Planned(AreaKind.Reserved), .. own];
            List<Extent> allowed = Extent.Gaps(barred, map.Panel.HalfRam);
            List<Extent> free = Extent.Gaps([.. barred, .. _taken], map.Panel.HalfRam);
            IEnumerable<Extent> plannedAndFree =
                from area in Planned(kind)
                from gap in free
                where gap.Overlap(area) > 0
                select new Extent(Math.Max(gap.Start, area.Start), gap.Overlap(area));
            IEnumerable<Extent> gaps = followsPlan ? [.. plannedAndFree, .. free, .. Planned(kind), .. _taken, .. allowed] : allowed;
            Extent[] candidates =
            [
                .. gaps.Select(gap => new Extent(StartIn(gap, kind, size), size))
                    .Where(place => allowed.Exists(gap => gap.Contains(place))).OrderBy(Evictions),
            ];
            if (candidates.Length == 0)
            {
                return null;
            }

            own.Add(candidates[0]);
        }

        return [.. own];
    }
}
