using LcdBake.Chip;

namespace LcdBake.Compiler.Memory;

/// <summary>Where everything lives. In dual scan it describes the upper half, and the lower half has a copy.</summary>
/// <param name="Panel">The panel.</param>
/// <param name="Merge">The declared merge, or attribute mode where the demand asked for it.</param>
/// <param name="Text">The text area, if there is one.</param>
/// <param name="Graphic">The graphic or attribute area, if there is one.</param>
/// <param name="Characters">The character block, if there is one.</param>
/// <param name="Regions">Every area, the reserved ones too, in order of address.</param>
internal sealed record MemoryMap(
    LcdPanel Panel,
    LayerMerge Merge,
    LayerArea? Text,
    LayerArea? Graphic,
    CharacterBlock? Characters,
    EquatableArray<Region> Regions)
{
    /// <summary>Gets the RAM that no region uses, in order of address.</summary>
    public IReadOnlyList<Extent> Gaps => Extent.Gaps(Regions.Select(region => region.Extent), Panel.HalfRam);

    /// <summary>The offsets at which a block like <see cref="Characters"/> fits some gaps, from the top down.</summary>
    public IEnumerable<int> FreeBlocks(IReadOnlyList<Extent> gaps) => Enumerable.Range(0, Panel.HalfRam / CharacterBlock.Size).Reverse()
        .Where(offset => gaps.Any(gap => gap.Contains((Characters! with { Offset = offset }).Extent)));
}

internal enum AreaKind
{
    Text,
    Graphic,
    Characters,
    Reserved,
}

/// <summary>The bytes that one area owns, and its name in messages: "text area", "character RAM".</summary>
internal sealed record Region(AreaKind Kind, string Name, Extent Extent);

/// <summary>The text or the graphic area.</summary>
/// <param name="Home">The address of the first page.</param>
/// <param name="Columns">The bytes from one row to the next.</param>
/// <param name="Pages">The screenfuls that follow each other.</param>
/// <param name="PageRows">The rows of one page, in one half.</param>
/// <param name="ScrollRows">The rows after the last page.</param>
internal sealed record LayerArea(int Home, int Columns, int Pages, int PageRows, int ScrollRows)
{
    public long Rows => ((long)Pages * PageRows) + ScrollRows;

    /// <summary>The same rows, with those of any further pages left to scroll into.</summary>
    public LayerArea WithAtMost(int pages) =>
        pages > 0 && pages < Pages ? this with { Pages = pages, ScrollRows = ScrollRows + ((Pages - pages) * PageRows) } : this;

    /// <summary>The area ends with its last visible byte: what a wide stride leaves after the last row may belong to another.</summary>
    public long SizeOn(LcdPanel panel) => ((Rows - 1) * Columns) + panel.Columns;

    public Extent ExtentOn(LcdPanel panel) => new(Home, SizeOn(panel));
}

/// <summary>The 2 KB block that the offset register selects.</summary>
/// <param name="Offset">The offset register.</param>
/// <param name="External">Whether all codes come from RAM. If not, only the upper half of the block is used.</param>
internal sealed record CharacterBlock(int Offset, bool External)
{
    public const int Size = CharacterRamLayout.BlockSize;
    public const int UpperCodes = 128;

    /// <summary>Gets the address of code 0, whether or not that code comes from RAM.</summary>
    public int Address => Offset * Size;

    public int FirstCode => External ? 0 : CharacterRamLayout.FirstRamCode;

    /// <summary>Gets the part of the block that is used.</summary>
    public Extent Extent => new(CharacterRamLayout.Address(Offset, FirstCode), External ? Size : Size / 2);
}
