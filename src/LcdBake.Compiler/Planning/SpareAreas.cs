using LcdBake.Compiler.Memory;

namespace LcdBake.Compiler.Planning;

/// <summary>Areas that only save bus cycles. They go into the gaps of a finished map.</summary>
/// <param name="AttributePages">Pages for text attributes, so that a blinking screen evicts no graphics.</param>
/// <param name="CharacterBlocks">Further blocks of character RAM, so that screens do not evict each other's tiles.</param>
internal readonly record struct SpareAreas(int AttributePages, int CharacterBlocks)
{
    /// <summary>The map with these areas added, or null if they do not fit.</summary>
    public RamPlan? AddTo(MemoryMap map)
    {
        int[] offsets = CharacterBlocks == 0 ? [] : [.. map.FreeBlocks(map.Gaps).Take(CharacterBlocks)];
        if (offsets.Length < CharacterBlocks)
        {
            return null;
        }

        map = With(map, offsets.Select(offset => new Region(AreaKind.Characters, "spare character RAM", Tiles(map, offset))));
        LayerArea? attributes = AttributePages > 0 ? map.Text! with { Pages = AttributePages, ScrollRows = 0 } : null;
        if (attributes is not null)
        {
            long size = attributes.SizeOn(map.Panel);
            if (map.Gaps.Where(gap => gap.Length >= size).ToArray() is not [var home, ..])
            {
                return null;
            }

            attributes = attributes with { Home = (int)home.Start };
            map = With(map, [new Region(AreaKind.Graphic, "attribute area", home with { Length = size })]);
        }

        return new RamPlan(map, attributes, [.. offsets]);
    }

    private static Extent Tiles(MemoryMap map, int offset) => (map.Characters! with { Offset = offset }).Extent;

    private static MemoryMap With(MemoryMap map, IEnumerable<Region> regions) =>
        map with { Regions = [.. map.Regions.Concat(regions).OrderBy(region => region.Extent.Start)] };
}
