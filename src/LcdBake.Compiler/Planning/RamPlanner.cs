using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Frames;

namespace LcdBake.Compiler.Planning;

/// <summary>
/// Decides how much RAM the screens get. It starts from the <see cref="MinimumMap"/>, and spends what is left on whatever saves
/// the most bus writes for each byte. What does not fit then goes into <see cref="Overlays"/>.
/// </summary>
internal sealed class RamPlanner(MapDeclaration map, IReadOnlyList<ScreenNeeds> screens)
{
    /// <summary>Screenfuls of spare rows. A scrolling screen is sent whole once each time that they are used up.</summary>
    private const int ScrollScreens = 6;

    /// <summary>With fewer screenfuls of spare rows than this, scrolling screens get more in an overlay.</summary>
    private const int FewScrollScreens = 3;

    /// <summary>The pages of this many text screens are together worth at most half of one graphic page.</summary>
    private const int FewTextScreens = 4;

    private MapDemand _demand = map.MinimumDemand;
    private SpareAreas _spare;

    private bool HasText => _demand.TextPages > 0;

    private bool HasGraphics => (_demand.GraphicPages > 0 && !_demand.AttributesOnly) || map.Graphic is not null;

    /// <summary>Gets whether the graphic area holds attributes, so that no screen can have graphics.</summary>
    private bool AttributesOnly => _demand.AttributesOnly || map.Merge == LayerMerge.Attribute;

    private int AttributeScreens => screens.Count(screen => screen.UsesAttributes);

    private int TextScrollers => screens.Count(screen => HasText && screen.Scrolls.HasFlag(ChipLayers.Text));

    private int GraphicScrollers =>
        screens.Count(screen => HasGraphics && screen.Scrolls != 0 && (!HasText || screen.Scrolls != ChipLayers.Text));

    private int MayUseGraphics => screens.Count(screen =>
        !screen.UsesAttributes && (Layers(screen).HasFlag(ChipLayers.Graphic) || screen.CanOverflow(_demand.Characters)));

    /// <summary>The plan for a declaration whose pinned areas are right, or null after adding a fault.</summary>
    /// <remarks>The chip does a <c>BlinkWhen</c> on each screen that needs neither all 256 codes nor graphics.</remarks>
    public static RamPlan? Plan(MapDeclaration map, IReadOnlyList<ScreenNeeds> screens, List<Fault> faults)
    {
        CharacterUse use = map.Characters is { External: true } ? CharacterUse.All : CharacterUse.Upper;
        ScreenNeeds[] blinking =
        [
            .. screens.Select(screen => screen.HasPlot || screen.CanOverflow(use)
                ? screen
                : screen with { AttributeSite = screen.AttributeSite ?? screen.OptionalAttributeSite }),
        ];
        RamPlan? withChipBlinking = blinking.SequenceEqual(screens) ? null : new RamPlanner(map, blinking).Plan([]);
        return withChipBlinking ?? new RamPlanner(map, screens).Plan(faults);
    }

    private RamPlan? Plan(List<Fault> faults)
    {
        if (screens.Count > 0)
        {
            if (new MinimumMap(map, screens).Find(faults) is not { } minimum)
            {
                return null;
            }

            _demand = minimum;
            Spend();
        }

        if (Place(_demand, _spare) is not { } plan)
        {
            return null;
        }

        return ArrangementCheck.Require(plan with
        {
            Map = ScrollIntoIdlePages(plan.Map),
            Layers = [.. screens.Select(Layers)],
            InitTurnsRomOff = plan.Map.Characters is { External: true } && !new MinimumMap(map, screens).CanKeepRom(),
            Overlays = PlaceOverlays(plan),
            AttributesOnDemand = AttributeScreens > 0 && map.Merge != LayerMerge.Attribute,
        });
    }

    private void Spend()
    {
        if (AttributeScreens == 0 && TextScrollers == 0 && Count(ChipLayers.Text) <= FewTextScreens)
        {
            PlaceGraphicsFirst();
        }

        Grow(Count(ChipLayers.Text), pages => _demand with { TextPages = pages });
        if (AttributesOnly)
        {
            Grow(AttributeScreens, pages => _demand with { GraphicPages = pages });
        }
        else
        {
            Grow(AttributeScreens, pages => _spare with { AttributePages = pages });
        }

        GrowScrollRows(TextScrollers, map.Panel.HalfRows, rows => _demand with { TextScrollRows = rows });
        if (AttributesOnly)
        {
            AddCharacterBlocks();
            return;
        }

        Grow(Count(ChipLayers.Graphic), pages => _demand with { GraphicPages = pages });
        GrowScrollRows(GraphicScrollers, map.Panel.HalfHeight, rows => _demand with { GraphicScrollRows = rows });
        AddCharacterBlocks();
        Grow(MayUseGraphics, pages => _demand with { GraphicPages = pages });
    }

    /// <summary>Less than a screenful of spare rows is no use: the window could not return to the top without a flicker.</summary>
    private void GrowScrollRows(int scrollers, int pageRows, Func<int, MapDemand> withRows)
    {
        if (scrollers > 0 && Place(withRows(pageRows), _spare) is not null)
        {
            Grow(scrollers * ScrollScreens * pageRows, withRows);
        }
    }

    /// <summary>Gives pictures their pages before a few text pages, and before tiles that only an unusual value would need.</summary>
    private void PlaceGraphicsFirst()
    {
        int wanted = Count(ChipLayers.Graphic);
        MapDemand withoutTiles = _demand with { Characters = CharacterUse.None };
        if (!screens.Any(screen => screen.UsuallyWantsTiles()) && PagesWith(withoutTiles) > PagesWith(_demand))
        {
            _demand = withoutTiles;
        }

        Grow(wanted, pages => _demand with { GraphicPages = pages });

        int PagesWith(MapDemand demand) => Most(wanted, pages => Place(demand with { GraphicPages = pages }, _spare) is not null);
    }

    /// <summary>Character RAM that the user declared is all that there is.</summary>
    private void AddCharacterBlocks()
    {
        if (map.Characters is null && _demand.Characters != CharacterUse.None)
        {
            Grow(Math.Min(BlocksWanted(), _demand.TextPages) - 1, blocks => _spare with { CharacterBlocks = blocks });
        }
    }

    /// <summary>Lends the graphic pages that no screen is expected to need. A declared area is neither lent nor extended.</summary>
    private Overlays PlaceOverlays(RamPlan plan)
    {
        int keptPages = Count(ChipLayers.Graphic);
        if (plan.Map is not { Text: { } text, Graphic: { ScrollRows: 0 } graphic }
            || AttributesOnly || map.Graphic is not null || keptPages >= graphic.Pages || screens.Count == 0)
        {
            return Overlays.None;
        }

        int scrollRows = Math.Max(0, (TextScrollers * FewScrollScreens * text.PageRows) - text.ScrollRows);
        scrollRows = scrollRows > 0 ? Math.Max(scrollRows, FewScrollScreens * text.PageRows) : 0;
        int textPages = map.Text is null ? Math.Max(Count(ChipLayers.Text) - text.Pages, scrollRows > 0 ? 1 : 0) : 0;
        int withTiles = screens.Count(screen => Layers(screen).HasFlag(ChipLayers.Text) && screen.Tiles(_demand.Characters).Likely > 0);
        int blocks = map.Characters is null && plan.Map.Characters is not null ? Math.Min(withTiles, text.Pages + textPages) : 0;
        var overlays = Overlays.Place(
            plan.Map,
            keptPages,
            new OverlayDemand(textPages, scrollRows, AttributeScreens - _spare.AttributePages, blocks - 1 - _spare.CharacterBlocks));

        // Without pages of their own, attributes use the start of a graphic page, where no overlay may be.
        return AttributeScreens > 0 && (plan.Attributes ?? overlays.Attributes) is null ? Overlays.None : overlays;
    }

    /// <summary>A declared area cannot grow, but it may have more pages than there are screens to fill them.</summary>
    private MemoryMap ScrollIntoIdlePages(MemoryMap placed) => placed with
    {
        Text = TextScrollers > 0 ? placed.Text?.WithAtMost(Count(ChipLayers.Text)) : placed.Text,
        Graphic = GraphicScrollers > 0 && AttributeScreens == 0 ? placed.Graphic?.WithAtMost(MayUseGraphics) : placed.Graphic,
    };

    private int BlocksWanted() => TileCount.Blocks(
        from screen in screens
        where Layers(screen).HasFlag(ChipLayers.Text)
        let tiles = screen.Tiles(_demand.Characters)
        select tiles with { Fixed = Layers(screen).HasFlag(ChipLayers.Graphic) ? [] : tiles.Fixed },
        ScreenNeeds.Capacity(_demand.Characters));

    private ChipLayers Layers(ScreenNeeds screen) => screen.Layers(_demand.Characters, HasText, HasGraphics);

    private int Count(ChipLayers layer) => screens.Count(screen => Layers(screen).HasFlag(layer));

    private void Grow(int wanted, Func<int, MapDemand> withAmount)
    {
        if (Most(wanted, amount => Place(withAmount(amount), _spare) is not null) is > 0 and var most)
        {
            _demand = withAmount(most);
        }
    }

    private void Grow(int wanted, Func<int, SpareAreas> withAmount) =>
        _spare = withAmount(Most(wanted, amount => Place(_demand, withAmount(amount)) is not null));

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

    private RamPlan? Place(MapDemand demand, SpareAreas spare) =>
        MapPlanner.TryPlace(map, demand) is { } placed ? spare.AddTo(placed) : null;
}
