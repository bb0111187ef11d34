using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.CompilerServices;
using static System.FormattableString;

namespace LcdBake.Compiler.Planning;

/// <summary>The memory map of a display, and the layers of each of its screens.</summary>
/// <param name="Map">The map.</param>
/// <param name="Attributes">Pages for text attributes, in a gap of the map, so that a blinking screen evicts no graphics.</param>
/// <param name="Layers">For each screen, in order.</param>
internal sealed record RamPlan(MemoryMap Map, LayerArea? Attributes, EquatableArray<ScreenLayers> Layers);

/// <summary>
/// Decides how much RAM the screens get. First it finds the best kind of map that shows any values rightly with one page
/// of each layer that is needed; then it spends what is left on whatever saves the most bus cycles for each byte.
/// </summary>
internal sealed class RamPlanner(MapDeclaration map, IReadOnlyList<ScreenNeeds> screens)
{
    /// <summary>Screenfuls of spare rows. A scrolling screen is sent whole once each time that they are used up.</summary>
    private const int ScrollScreens = 6;

    /// <summary>Fewer fixed tiles than this are not worth clearing a graphic page for.</summary>
    private const int HeavyScreen = 16;

    private readonly HashSet<ScreenNeeds> _movedToGraphics = [];
    private MapDemand _demand = map.LeastDemand;
    private int _attributePages;

    private bool HasText => _demand.TextPages > 0;

    private bool HasGraphics => (_demand.GraphicPages > 0 && !_demand.AttributesOnly) || map.Graphic is not null;

    private int AttributeScreens => screens.Count(screen => screen.UsesAttributes);

    /// <summary>The plan for a declaration whose pinned areas are right, or null after adding a fault.</summary>
    public RamPlan? Plan(List<Fault> faults)
    {
        if (screens.Count > 0)
        {
            MapDemand[] workable = [.. Candidates().Where(Suffices)];
            if (workable.FirstOrDefault(demand => MapPlanner.TryPlace(map, demand) is not null) is not { } least)
            {
                faults.AddRange(workable.Length == 0 ? TooManyTiles() : [MapPlanner.Shortage(map, workable.OrderBy(Size).First())]);
                return null;
            }

            _demand = least;
            Spend();
        }

        return Place(_demand, _attributePages);
    }

    /// <summary>
    /// From the fastest kind of map to the smallest: with tiles, with more tiles for want of graphics, with none, graphics alone.
    /// </summary>
    private IEnumerable<MapDemand> Candidates()
    {
        CharacterUse[] uses =
            map.Characters is { } pinned ? [pinned.External ? CharacterUse.All : CharacterUse.Upper]
            : screens.Any(screen => screen.WantsTiles()) ? [CharacterUse.Upper, CharacterUse.All, CharacterUse.None]
            : [CharacterUse.None, CharacterUse.Upper, CharacterUse.All];
        foreach (CharacterUse use in uses)
        {
            ScreenLayers wanted = screens.Aggregate(ScreenLayers.None, (all, screen) => all | screen.Layers(use, true, true));
            bool needsGraphics = screens.Any(screen => !screen.UsesAttributes && screen.CanOverflow(use));
            int text = wanted.HasFlag(ScreenLayers.Text) || map.Text is not null ? 1 : 0;
            if (needsGraphics || wanted.HasFlag(ScreenLayers.Graphic))
            {
                yield return new MapDemand(text, 1, use);
            }

            if (!needsGraphics)
            {
                yield return new MapDemand(
                    1, Math.Min(AttributeScreens, 1), use, AttributesOnly: AttributeScreens > 0 && map.Graphic is null);
            }
        }

        yield return new MapDemand(map.Text is null ? 0 : 1, 1, map.Characters is null ? CharacterUse.None : uses[0]);
    }

    private bool Suffices(MapDemand demand) => screens.All(screen =>
        (demand.TextPages > 0 || !(screen.UsesAttributes || screen.HasCursor))
        && !(screen.UsesAttributes && screen.CanOverflow(demand.Characters)));

    private long Size(MapDemand demand) => Claim.All(map, demand).Sum(claim => claim.Size);

    private IEnumerable<Fault> TooManyTiles()
    {
        CharacterUse most = map.Characters is { External: false } ? CharacterUse.Upper : CharacterUse.All;
        int capacity = ScreenNeeds.Capacity(most);
        return
            from screen in screens
            where screen.UsesAttributes && screen.CanOverflow(most)
            let why = map.Merge == LayerMerge.Attribute
                ? "LayerMerge.Attribute shows no graphics"
                : "while cells blink the chip shows no graphics"
            select new Fault(FaultCode.CannotBlink, screen.AttributeSite!.Value, Invariant(
                $"Screen '{screen.Name}' can need {screen.Tiles(most).Worst} different cells and character RAM holds {capacity}: ")
                + $"{why}; make its pictures, canvases and string fields smaller, or blink on another screen");
    }

    private void Spend()
    {
        int rows = map.Panel.HalfRows;
        Grow(Count(ScreenLayers.Text), pages => _demand with { TextPages = pages });
        if (_demand.AttributesOnly || map.Merge == LayerMerge.Attribute)
        {
            Grow(AttributeScreens, pages => _demand with { GraphicPages = pages });
        }
        else
        {
            _attributePages = Most(AttributeScreens, pages => Place(_demand, pages) is not null);
        }

        int textScrollers = screens.Count(screen => HasText && screen.Scrolls.HasFlag(ScreenLayers.Text));
        Grow(textScrollers * ScrollScreens * rows, spare => _demand with { TextScrollRows = spare });
        if (_demand.AttributesOnly || map.Merge == LayerMerge.Attribute)
        {
            return;
        }

        Grow(Count(ScreenLayers.Graphic), pages => _demand with { GraphicPages = pages });
        RelieveTiles();
        int graphicScrollers =
            screens.Count(screen => HasGraphics && screen.Scrolls != 0 && (!HasText || screen.Scrolls != ScreenLayers.Text));
        Grow(graphicScrollers * ScrollScreens * map.Panel.HalfHeight, spare => _demand with { GraphicScrollRows = spare });

        int mayUseGraphics = screens.Count(screen =>
            !screen.UsesAttributes && (Layers(screen).HasFlag(ScreenLayers.Graphic) || screen.CanOverflow(_demand.Characters)));
        Grow(mayUseGraphics, pages => _demand with { GraphicPages = pages });
    }

    /// <summary>Screens that would evict each other's tiles get a graphic page for their fixed content, the heaviest first.</summary>
    private void RelieveTiles()
    {
        CharacterUse use = _demand.Characters;
        List<ScreenNeeds> tiled = [.. screens.Where(screen => !Layers(screen).HasFlag(ScreenLayers.Graphic))];
        int excess = tiled.Sum(screen => screen.Tiles(use).Likely) - ScreenNeeds.Capacity(use);
        foreach (ScreenNeeds screen in tiled.Where(screen => !screen.UsesAttributes).OrderByDescending(screen => screen.Tiles(use).Fixed))
        {
            int pages = Count(ScreenLayers.Graphic) + 1;
            MapDemand larger = _demand with { GraphicPages = Math.Max(pages, _demand.GraphicPages) };
            if (excess <= 0 || screen.Tiles(use).Fixed < HeavyScreen || (Place(larger, _attributePages)?.Map.Graphic?.Pages ?? 0) < pages)
            {
                return;
            }

            _demand = larger;
            _movedToGraphics.Add(screen);
            excess -= screen.Tiles(use).Fixed;
        }
    }

    private ScreenLayers Layers(ScreenNeeds screen) =>
        screen.Layers(_demand.Characters, HasText, HasGraphics, _movedToGraphics.Contains(screen));

    private int Count(ScreenLayers layer) => screens.Count(screen => Layers(screen).HasFlag(layer));

    private void Grow(int wanted, Func<int, MapDemand> withAmount)
    {
        if (Most(wanted, amount => Place(withAmount(amount), _attributePages) is not null) is > 0 and var most)
        {
            _demand = withAmount(most);
        }
    }

    /// <summary>The largest amount up to the wanted one that fits, by bisection; 0 if none does.</summary>
    private static int Most(int wanted, Func<int, bool> fits)
    {
        int low = 0;
        for (int high = wanted, next = wanted; low < high; next = (low + high + 1) / 2)
        {
            (low, high) = fits(next) ? (next, high) : (low, next - 1);
        }

        return low;
    }

    private RamPlan? Place(MapDemand demand, int attributePages)
    {
        if (MapPlanner.TryPlace(map, demand) is not { } placed)
        {
            return null;
        }

        LayerArea? attributes = attributePages > 0 ? placed.Text! with { Pages = attributePages, ScrollRows = 0 } : null;
        if (attributes is not null)
        {
            long size = attributes.SizeOn(map.Panel);
            if (placed.Gaps.Where(gap => gap.Length >= size).ToArray() is not [var home, ..])
            {
                return null;
            }

            attributes = attributes with { Home = (int)home.Start };
            var region = new Region(AreaKind.Graphic, "attribute area", home with { Length = size });
            placed = placed with { Regions = [.. placed.Regions.Append(region).OrderBy(each => each.Extent.Start)] };
        }

        return new RamPlan(placed, attributes, [.. screens.Select(Layers)]);
    }
}
