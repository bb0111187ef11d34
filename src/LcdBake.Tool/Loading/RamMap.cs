using LcdBake.Compiler.Memory;
using LcdBake.CompilerServices;
using static System.FormattableString;

namespace LcdBake.Tool.Loading;

internal enum RamUse
{
    Text,
    Graphic,
    Attributes,
    Characters,
    Reserved,
    Free,
}

/// <summary>A run of display RAM, what it is for, and how it is divided.</summary>
internal sealed record RamBlock(RamUse Use, Extent Extent, string Detail = "");

/// <summary>The memory map of a built display. In dual scan it describes the upper half.</summary>
internal static class RamMap
{
    /// <summary>The used and the free blocks, in order of address.</summary>
    /// <param name="display">The display.</param>
    /// <param name="spareCharacters">Whether the spare blocks of character RAM count as used. An export has no use for them.</param>
    public static IReadOnlyList<RamBlock> Of(DisplayClass display, bool spareCharacters = true)
    {
        DisplayPlan plan = display.Plan;
        List<RamBlock> blocks = [.. display.Reserved.Select(area => new RamBlock(RamUse.Reserved, new Extent(area.Start, area.Length)))];
        AddLayer(RamUse.Text, plan.Text);
        AddLayer(plan.Merge == LayerMerge.Attribute ? RamUse.Attributes : RamUse.Graphic, plan.Graphic);
        AddLayer(RamUse.Attributes, plan.Attributes);
        foreach (int offset in spareCharacters ? plan.CharacterOffsets : plan.CharacterOffsets.Take(1))
        {
            var block = new CharacterBlock(offset, plan.ExternalCharacters);
            blocks.Add(new RamBlock(RamUse.Characters, block.Extent, Invariant($"codes 0x{block.FirstCode:X2} to 0xFF")));
        }

        List<Extent> gaps = Extent.Gaps(blocks.Select(block => block.Extent), display.Panel.HalfRam);
        return [.. blocks.Concat(gaps.Select(gap => new RamBlock(RamUse.Free, gap))).OrderBy(block => block.Extent.Start)];

        void AddLayer(RamUse use, AreaPlan? area)
        {
            if (area is not null)
            {
                long size = new LayerArea(area.Home, area.Columns, area.Pages, area.PageRows, area.ScrollRows).SizeOn(display.Panel);
                string pages = Invariant($"{Plural.Of(area.Pages, "page")} of {area.Columns} × {area.PageRows}");
                string spare = area.ScrollRows > 0 ? $", and {Plural.Of(area.ScrollRows, "row")} to scroll into" : "";
                blocks.Add(new RamBlock(use, new Extent(area.Home, size), pages + spare));
            }
        }
    }
}
