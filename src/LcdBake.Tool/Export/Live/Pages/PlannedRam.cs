using LcdBake.Chip;
using LcdBake.Compiler.Memory;
using LcdBake.Emulator;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Export.Live.Pages;

/// <summary>Hands out the areas of the compiler's memory map to the screens. Only this class reads the plan.</summary>
/// <remarks>
/// A screen gets the next free place in the area that the compiler planned for that use, or else RAM that no screen has yet. When there
/// is none it shares with as few screens as it can, which then evict each other. A reserved area is never used.
/// </remarks>
internal sealed class PlannedRam
{
    private readonly IReadOnlyList<RamBlock> _map;
    private readonly int _size;
    private readonly List<(object Owner, Extent Extent)> _taken = [];

    public PlannedRam(DisplayClass display)
    {
        var chip = new LcdEmulator(display.Panel);
        new T6963C(chip, display.Panel).Send(display.Plan.InitSequence);
        (_map, _size) = (RamMap.Of(display), display.Panel.HalfRam);
        (TextStride, GraphicStride) = (chip.Registers.TextArea, chip.Registers.GraphicArea);
    }

    public int TextStride { get; }

    public int GraphicStride { get; }

    /// <summary>Whether two screens have any RAM in common.</summary>
    public bool Overlap(object one, object other) => Of(one).Any(mine => Of(other).Any(theirs => mine.Overlap(theirs) > 0));

    /// <summary>
    /// Gives a screen a place for each of its needs and returns their addresses, or returns null if they do not fit together.
    /// </summary>
    public int[]? Take(object owner, params (RamUse Use, int Size)[] needs)
    {
        // In RAM with little to spare, the planned places can leave no gap that is large enough.
        List<Extent>? places = Find(needs, followsPlan: true) ?? Find(needs, followsPlan: false);
        _taken.AddRange(places?.Select(place => (owner, place)) ?? []);
        return places?.Select(place => (int)place.Start).ToArray();
    }

    /// <summary>Tiles start at a code, and lie within the block that one offset shows.</summary>
    private static IEnumerable<long> Starts(Extent gap, RamUse use, int size)
    {
        const int Block = CharacterRamLayout.BlockSize;
        long first = (gap.Start + LcdPanel.CellHeight - 1) / LcdPanel.CellHeight * LcdPanel.CellHeight;
        return use != RamUse.Characters ? [gap.Start] : [(first % Block) + size <= Block ? first : ((first / Block) + 1) * Block];
    }

    private IEnumerable<Extent> Of(object owner) => _taken.Where(each => each.Owner == owner).Select(each => each.Extent);

    private List<Extent>? Find((RamUse Use, int Size)[] needs, bool followsPlan)
    {
        List<Extent> own = [];
        foreach ((RamUse use, int size) in needs)
        {
            Extent[] barred = [.. _map.Where(block => block.Use == RamUse.Reserved).Select(block => block.Extent), .. own];
            List<Extent> allowed = Extent.Gaps(barred, _size);
            List<Extent> free = Extent.Gaps([.. barred, .. _taken.Select(each => each.Extent)], _size);
            Extent[] planned = [.. _map.Where(block => block.Use == use).Select(block => block.Extent)];
            IEnumerable<Extent> plannedAndFree =
                from area in planned
                from gap in free
                where gap.Overlap(area) > 0
                select new Extent(Math.Max(gap.Start, area.Start), gap.Overlap(area));
            IEnumerable<Extent> gaps = followsPlan
                ? [.. plannedAndFree, .. free, .. planned, .. _taken.Select(each => each.Extent), .. allowed]
                : allowed;
            Extent[] candidates =
            [
                .. gaps.SelectMany(gap => Starts(gap, use, size)).Select(start => new Extent(start, size))
                    .Where(place => allowed.Exists(gap => gap.Contains(place))),
            ];
            if (candidates.Length == 0)
            {
                return null;
            }

            own.Add(candidates.MinBy(place => _taken.Count(each => each.Extent.Overlap(place) > 0)));
        }

        return own;
    }
}
