using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>Decides which layers a picture needs, and gives them their slots. It sends nothing.</summary>
/// <remarks>
/// A page of graphics is eight times as large as a page of text. So a picture that fits the tiles is shown by the text layer alone, and
/// the other layers join only when it needs them.
/// </remarks>
internal sealed class ViewBuilder(MemoryPlan plan, SlotPool slots, TileTable table)
{
    /// <summary>The writes for changing the block along with the page: the panel off, the offset register, and the panel on.</summary>
    private const int BlockChangeCost = 5;

    /// <summary>
    /// Changing the block under a page that stays visible blanks the panel until the page is rewritten. Avoiding that is worth as many
    /// bytes as the 128 tiles of a block.
    /// </summary>
    private const int BlockChangeInPlaceCost = 1024;

    private readonly TileBatch _batch = new(plan, table);

    /// <summary>Whether a screen may have the graphic layer.</summary>
    public bool CanHaveGraphics(ScreenTraits screen) => slots.Graphic.Length > 0 && (screen.Layers & ChipLayers.Attributes) == 0;

    /// <summary>Whether a screen that is about to be shown needs the graphic layer, or has a page there to return to.</summary>
    public bool StartsWithGraphics(Frame frame) =>
        CanHaveGraphics(frame.Screen!)
        && (!CanHaveText(frame.Screen!)
            || SlotPool.OwnedBy(frame.Screen!, slots.Graphic) is not null
            || !_batch.Collect(frame, lettersOnly: false));

    /// <summary>Whether a picture with graphics has a use for the text layer in some cells.</summary>
    public bool NeedsText(Frame frame, ReadOnlySpan<int> cells)
    {
        bool needed = frame.Cursor is not null;
        for (int index = 0; index < cells.Length && !needed; index++)
        {
            needed = frame.CodeAt(cells[index]) != 0 || (slots.Blocks.Length > 0 && frame.Uses[cells[index]] == CellUse.Repeating);
        }

        return needed && CanHaveText(frame.Screen!);
    }

    public bool NeedsAttributes(Frame frame) =>
        (frame.Screen!.Layers & ChipLayers.Attributes) != 0 && (frame.AnyBlinks || !plan.AttributesOnDemand);

    public Page TakeGraphic(ScreenTraits screen, View visible) => Take(slots.Graphic, screen, visible, avoid: null);

    public Page TakeAttributes(ScreenTraits screen, View visible) => Take(slots.Attributes, screen, visible, avoid: null);

    public Page TakeText(ScreenTraits screen, View visible, Page? graphic) => Take(slots.Text, screen, visible, graphic);

    /// <summary>Adds a text page and a block to a view, and gives the tiles of a picture their codes.</summary>
    /// <param name="frame">The picture.</param>
    /// <param name="view">The view so far.</param>
    /// <param name="visible">The slots that the panel shows.</param>
    /// <param name="takesVisibleTiles">Whether tiles that the panel shows are about to be rewritten.</param>
    public View AddText(Frame frame, View view, View visible, out bool takesVisibleTiles)
    {
        ScreenTraits screen = frame.Screen!;
        Page page = TakeText(screen, visible, view.Graphic);
        _batch.Collect(frame, lettersOnly: view.Graphic is not null);
        slots.MarkTilesOfOtherScreens(screen);

        (TileCache? best, int least) = (null, int.MaxValue);
        foreach (TileCache block in slots.Blocks)
        {
            int cost = block.Overlaps(view.Graphic) ? int.MaxValue : CostOf(block, frame, page, visible);
            if (cost < least)
            {
                (best, least) = (block, cost);
            }
        }

        takesVisibleTiles = false;
        if (best is not null)
        {
            slots.Take(best, screen);
            takesVisibleTiles = _batch.Load(best, best == visible.Tiles);
        }

        return view with { Text = page, Tiles = best };
    }

    /// <summary>A block that does not overlap a graphic page, for tiles that have to make room for it.</summary>
    public TileCache TakeBlockOutside(Page graphic, ScreenTraits screen)
    {
        TileCache? best = null;
        foreach (TileCache block in slots.Blocks)
        {
            if (!block.Overlaps(graphic) && (best is null || Rank(block).CompareTo(Rank(best)) < 0))
            {
                best = block;
            }
        }

        slots.Take(best!, screen);
        return best!;

        (int, long) Rank(TileCache block) => (slots.OverlapCost(block, screen, default), block.Owner is null ? 0 : block.LastShown);
    }

    /// <summary>About how many bytes it costs to show the collected tiles from a block.</summary>
    private int CostOf(TileCache block, Frame frame, Page page, View visible)
    {
        int cost = slots.OverlapCost(block, frame.Screen!, visible);
        if (slots.Blocks.Length > 1)
        {
            cost += _batch.CostIn(block, block == visible.Tiles);
        }

        // The page's codes belong to another block.
        if (page.Tiles is not null && page.Tiles != block)
        {
            cost += frame.Count;
        }

        if (visible.Tiles is not null && visible.Tiles != block)
        {
            cost += page == visible.Text ? BlockChangeInPlaceCost : BlockChangeCost;
        }

        return cost;
    }

    private bool CanHaveText(ScreenTraits screen) => slots.Text.Length > 0 && (screen.Layers & ChipLayers.Text) != 0;

    private Page Take(Page[] layer, ScreenTraits screen, View visible, Page? avoid) =>
        slots.Take(slots.Choose(layer, screen, visible, avoid), layer, screen);
}
