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

/// <summary>The memory map of a built display. In dual scan it describes the upper half. Overlays are only noted.</summary>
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
        AddLayer(plan.Merge == LayerMerge.Attribute ? RamUse.Attributes : RamUse.Graphic, plan.Graphic, Overlays(plan));
        AddLayer(RamUse.Attributes, plan.Attributes);
        foreach (int offset in spareCharacters ? plan.CharacterOffsets : plan.CharacterOffsets.Take(1))
        {
            var block = new CharacterBlock(offset, plan.ExternalCharacters);
            blocks.Add(new RamBlock(RamUse.Characters, block.Extent, Invariant($"codes 0x{block.FirstCode:X2} to 0xFF")));
        }

        List<Extent> gaps = Extent.Gaps(blocks.Select(block => block.Extent), display.Panel.HalfRam);
        return [.. blocks.Concat(gaps.Select(gap => new RamBlock(RamUse.Free, gap))).OrderBy(block => block.Extent.Start)];

        void AddLayer(RamUse use, AreaPlan? area, string note = "")
        {
            if (area is not null)
            {
                long size = new LayerArea(area.Home, area.Columns, area.Pages, area.PageRows, area.ScrollRows).SizeOn(display.Panel);
                string pages = Invariant($"{Plural.Of(area.Pages, "page")} of {area.Columns} × {area.PageRows}");
                string spare = area.ScrollRows > 0 ? $", and {Plural.Of(area.ScrollRows, "row")} to scroll into" : "";
                blocks.Add(new RamBlock(use, new Extent(area.Home, size), pages + spare + note));
            }
        }
    }

    private static string Overlays(DisplayPlan plan)
    {
        (int Count, string Noun)[] overlays =
        [
            (plan.OverlayText?.Pages ?? 0, "text page"),
            (plan.OverlayAttributes?.Pages ?? 0, "attribute page"),
            (plan.OverlayCharacterOffsets.Length, "character block"),
        ];
        string list = string.Join(", ", overlays.Where(each => each.Count > 0).Select(each => Plural.Of(each.Count, each.Noun)));
        return list.Length > 0 ? $"; until a picture needs it, it holds {list}" : "";
    }
}
