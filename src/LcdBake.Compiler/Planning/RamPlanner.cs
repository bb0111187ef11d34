using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Frames;

namespace LcdBake.Compiler.Planning;

/// <summary>
/// Decides how much RAM the screens get. It starts from the <see cref="LeastMap"/>, and spends what is left on whatever saves
/// the most bus cycles for each byte.
/// </summary>
internal sealed class RamPlanner(MapDeclaration map, IReadOnlyList<ScreenNeeds> screens)
{
    /// <summary>Screenfuls of spare rows. A scrolling screen is sent whole once each time that they are used up.</summary>
    private const int ScrollScreens = 6;

    /// <summary>Fewer fixed tiles than this are not worth clearing a graphic page for.</summary>
    private const int HeavyScreen = 16;

    /// <summary>The pages of this many text screens are together worth at most half of one graphic page.</summary>
    private const int FewTextScreens = 4;

    private readonly HashSet<ScreenNeeds> _movedToGraphics = [];
    private MapDemand _demand = map.LeastDemand;
    private SpareAreas _spare;

    private bool HasText => _demand.TextPages > 0;

    private bool HasGraphics => (_demand.GraphicPages > 0 && !_demand.AttributesOnly) || map.Graphic is not null;

    /// <summary>Gets whether the graphic area holds attributes, so that no screen can have graphics.</summary>
    private bool AttributesOnly => _demand.AttributesOnly || map.Merge == LayerMerge.Attribute;

    private IEnumerable<ScreenNeeds> WithoutGraphics => screens.Where(screen => !Layers(screen).HasFlag(ChipLayers.Graphic));

    private int AttributeScreens => screens.Count(screen => screen.UsesAttributes);

    private int TextScrollers => screens.Count(screen => HasText && screen.Scrolls.HasFlag(ChipLayers.Text));

    private int GraphicScrollers =>
        screens.Count(screen => HasGraphics && screen.Scrolls != 0 && (!HasText || screen.Scrolls != ChipLayers.Text));

    private int MayUseGraphics => screens.Count(screen =>
        !screen.UsesAttributes && (Layers(screen).HasFlag(ChipLayers.Graphic) || screen.CanOverflow(_demand.Characters)));

    /// <summary>The plan for a declaration whose pinned areas are right, or null after adding a fault.</summary>
    /// <remarks>The chip does a <c>BlinkWhen</c> wherever that costs the screen neither the ROM nor a graphic layer that it wants.</remarks>
    public static RamPlan? Plan(MapDeclaration map, IReadOnlyList<ScreenNeeds> screens, List<Fault> faults)
    {
        CharacterUse use = map.Characters is { External: true } ? CharacterUse.All : CharacterUse.Upper;
        ScreenNeeds[] blinking =
        [
            .. screens.Select(screen => screen.PrefersGraphics || screen.CanOverflow(use)
                ? screen
                : screen with { AttributeSite = screen.AttributeSite ?? screen.OptionalAttributeSite }),
        ];
        return (blinking.SequenceEqual(screens) ? null : new RamPlanner(map, blinking).Plan([])) ?? new RamPlanner(map, screens).Plan(faults);
    }

    private RamPlan? Plan(List<Fault> faults)
    {
        if (screens.Count > 0)
        {
            if (new LeastMap(map, screens).Find(faults) is not { } least)
            {
                return null;
            }

            _demand = least;
            Spend();
        }

        return Place(_demand, _spare) is not { } plan ? null : plan with
        {
            Map = ScrollIntoIdlePages(plan.Map),
            Layers = [.. screens.Select(Layers)],
            TilesAreScarce = HasGraphics && plan.Map.Characters is not null && BlocksFor(screens) > 1 + _spare.CharacterBlocks,
        };
    }

    private void Spend()
    {
        if (AttributeScreens == 0 && TextScrollers == 0 && Count(ChipLayers.Text) <= FewTextScreens)
        {
            SeatGraphicsFirst();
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

        Grow(TextScrollers * ScrollScreens * map.Panel.HalfRows, spare => _demand with { TextScrollRows = spare });
        if (AttributesOnly)
        {
            AddCharacterBlocks();
            return;
        }

        CharacterUse use = _demand.Characters;
        Grow(Count(ChipLayers.Graphic), pages => _demand with { GraphicPages = pages });
        MoveToGraphics(screen => screen.Tiles(use).Likely > ScreenNeeds.Capacity(use) || BlocksFor(WithoutGraphics, live: false) > 1);
        Grow(GraphicScrollers * ScrollScreens * map.Panel.HalfHeight, spare => _demand with { GraphicScrollRows = spare });
        AddCharacterBlocks();
        MoveToGraphics(_ => BlocksFor(WithoutGraphics) > 1 + _spare.CharacterBlocks);
        Grow(MayUseGraphics, pages => _demand with { GraphicPages = pages });
    }

    /// <summary>Neither a little text nor tiles that only an unusual value would need may cost a picture its page.</summary>
    private void SeatGraphicsFirst()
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
            Grow(Math.Min(BlocksFor(screens), _demand.TextPages) - 1, blocks => _spare with { CharacterBlocks = blocks });
        }
    }

    /// <summary>
    /// Gives screens a graphic page for their fixed content, the heaviest first, where that frees tiles which are needed.
    /// </summary>
    private void MoveToGraphics(Func<ScreenNeeds, bool> helps)
    {
        IEnumerable<ScreenNeeds> heavy =
            from screen in WithoutGraphics
            let tiles = screen.Tiles(_demand.Characters).Fixed.Count
            where !screen.UsesAttributes && tiles >= HeavyScreen
            orderby tiles descending
            select screen;
        foreach (ScreenNeeds screen in heavy.Where(helps))
        {
            int pages = Count(ChipLayers.Graphic) + 1;
            MapDemand larger = _demand with { GraphicPages = Math.Max(pages, _demand.GraphicPages) };
            if ((Place(larger, _spare)?.Map.Graphic?.Pages ?? 0) < pages)
            {
                return;
            }

            _demand = larger;
            _movedToGraphics.Add(screen);
        }
    }

    /// <summary>A declared area cannot grow, but it may have more pages than there are screens to fill them.</summary>
    private MemoryMap ScrollIntoIdlePages(MemoryMap placed) => placed with
    {
        Text = TextScrollers > 0 ? placed.Text?.WithAtMost(Count(ChipLayers.Text)) : placed.Text,
        Graphic = GraphicScrollers > 0 && AttributeScreens == 0 ? placed.Graphic?.WithAtMost(MayUseGraphics) : placed.Graphic,
    };

    private int BlocksFor(IEnumerable<ScreenNeeds> some, bool live = true) => TileCount.Blocks(
        from screen in some
        where Layers(screen).HasFlag(ChipLayers.Text)
        let tiles = screen.Tiles(_demand.Characters)
        select tiles with { Fixed = Layers(screen).HasFlag(ChipLayers.Graphic) ? [] : tiles.Fixed, Live = live ? tiles.Live : 0 },
        ScreenNeeds.Capacity(_demand.Characters));

    private ChipLayers Layers(ScreenNeeds screen) =>
        screen.Layers(_demand.Characters, HasText, HasGraphics, _movedToGraphics.Contains(screen));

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
