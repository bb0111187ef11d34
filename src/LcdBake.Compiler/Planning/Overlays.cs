using LcdBake.Compiler.Memory;

namespace LcdBake.Compiler.Planning;

/// <summary>Pages and blocks that lie in graphic pages, and are used while no picture needs those. They only save bus writes.</summary>
/// <param name="Text">Further text pages.</param>
/// <param name="Attributes">Further attribute pages.</param>
/// <param name="Offsets">The offset register of each further block of character RAM.</param>
internal sealed record Overlays(LayerArea? Text, LayerArea? Attributes, EquatableArray<int> Offsets)
{
    /// <summary>Attribute pages are placed first, and must leave room for the text pages that they go with.</summary>
    private const int MaxAttributePages = 3;

    public static Overlays None { get; } = new(null, null, []);

    /// <summary>Places as much as fits in the free RAM of a map and in its graphic area.</summary>
    /// <param name="map">A map with a text and a graphic area.</param>
    /// <param name="keptPages">The graphic pages that pictures are expected to use.</param>
    /// <param name="wanted">What to place. The sizes are upper limits.</param>
    public static Overlays Place(MemoryMap map, int keptPages, OverlayDemand wanted)
    {
        LayerArea graphic = map.Graphic!;
        List<Extent> taken = [.. map.Regions.Select(region => region.Extent).Where(extent => extent.Start != graphic.Home)];
        if (keptPages > 0)
        {
            taken.Add(new Extent(graphic.Home, (graphic with { Pages = keptPages, ScrollRows = 0 }).SizeOn(map.Panel)));
        }

        LayerArea? attributes = Layer(Math.Min(wanted.AttributePages, MaxAttributePages), 0);
        LayerArea? text = Layer(wanted.TextPages, wanted.TextScrollRows);
        IEnumerable<int> offsets = wanted.Blocks > 0 ? map.FreeBlocks(Extent.Gaps(taken, map.Panel.HalfRam)).Take(wanted.Blocks) : [];
        return new Overlays(text, attributes, [.. offsets]);

        LayerArea? Layer(int pages, int scrollRows)
        {
            Extent gap = Extent.Gaps(taken, map.Panel.HalfRam).OrderByDescending(gap => gap.Length).FirstOrDefault();
            LayerArea area = map.Text! with { Home = (int)gap.Start };
            int rows = gap.Length < map.Panel.Columns ? 0 : (int)((gap.Length - map.Panel.Columns) / area.Columns) + 1;
            pages = Math.Min(pages, rows / area.PageRows);
            if (pages <= 0)
            {
                return null;
            }

            scrollRows = Math.Min(scrollRows, rows - (pages * area.PageRows));
            area = area with { Pages = pages, ScrollRows = scrollRows < area.PageRows ? 0 : scrollRows };
            taken.Add(area.ExtentOn(map.Panel));
            return area;
        }
    }

    /// <summary>The RAM of each overlay.</summary>
    public IEnumerable<Region> RegionsIn(MemoryMap map)
    {
        if (Text is not null)
        {
            yield return new Region(AreaKind.Text, "text area", Text.ExtentOn(map.Panel));
        }

        if (Attributes is not null)
        {
            yield return new Region(AreaKind.Graphic, "attribute area", Attributes.ExtentOn(map.Panel));
        }

        foreach (int offset in Offsets.Reverse())
        {
            yield return new Region(AreaKind.Characters, "character RAM", (map.Characters! with { Offset = offset }).Extent);
        }
    }
}

/// <summary>The pages, rows and blocks that the screens could still use once the map is full.</summary>
internal readonly record struct OverlayDemand(int TextPages, int TextScrollRows, int AttributePages, int Blocks);
