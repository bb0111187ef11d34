using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>All pages and blocks of a display. A screen keeps its own until another needs their RAM.</summary>
internal sealed class SlotPool
{
    /// <summary>
    /// A slot that was not shown in this many changes of screen no longer keeps others out of its RAM. That outlasts a walk through the
    /// menus, but a picture that was shown once does not cost the other screens their pages for ever.
    /// </summary>
    private const int MaxAge = 16;

    /// <summary>More than any page is worth: using the slot would mean blanking the panel.</summary>
    private const int VisibleSlotCost = 1 << 20;

    /// <summary>The screenfuls that a scrolling screen loses on a page with no spare rows. It outweighs evicting another screen.</summary>
    private const int NoScrollingScreenfuls = 4;

    private long _screenChanges;

    /// <summary>Lays out the slots.</summary>
    /// <param name="plan">The areas.</param>
    /// <param name="scrollingScreens">The number of screens that scroll. That many pages of an area share its spare rows.</param>
    public SlotPool(MemoryPlan plan, int scrollingScreens)
    {
        LcdPanel panel = plan.Panel;
        int tiles = plan.CharacterOffsets.Length > 0 ? panel.Halves * TileCache.Codes : 0;
        Text = [.. plan.Text.SelectMany(area => Split(area, panel, scrollingScreens, tiles))];
        Blocks = Array.ConvertAll(plan.CharacterOffsets, offset => new TileCache(offset, plan.ExternalCharacters, panel.Halves));
        Page[] graphic = plan.Graphic is null ? [] : [.. Split(plan.Graphic, panel, scrollingScreens, 0)];
        Graphic = plan.Merge == LayerMerge.Attribute ? [] : graphic;
        Attributes = plan.Attributes.Length > 0 || Text.Length == 0
            ? [.. plan.Attributes.SelectMany(area => Split(area, panel, 0, 0))]
            : Array.ConvertAll(graphic, page => new Page(Text[0].Window with { Home = page.Window.Home }, 0, panel.Columns));
        All = [.. Text, .. Blocks, .. Graphic, .. Attributes];
    }

    public Page[] Text { get; }

    public TileCache[] Blocks { get; }

    public Page[] Graphic { get; }

    public Page[] Attributes { get; }

    public RamSlot[] All { get; }

    public static Page? OwnedBy(ScreenTraits screen, Page[] pages)
    {
        foreach (Page page in pages)
        {
            if (page.Owner == screen)
            {
                return page;
            }
        }

        return null;
    }

    public void Clear()
    {
        foreach (RamSlot slot in All)
        {
            slot.Evict();
        }
    }

    public void CountScreenChange() => _screenChanges++;

    /// <summary>The page that costs a screen and the other screens the least. Of equals, the one shown longest ago.</summary>
    /// <param name="pages">The pages of one layer.</param>
    /// <param name="screen">The screen.</param>
    /// <param name="visible">The slots that the panel shows.</param>
    /// <param name="avoid">A slot that the page must not overlap.</param>
    public Page Choose(Page[] pages, ScreenTraits screen, View visible, RamSlot? avoid = null)
    {
        (Page? best, (int, long) least) = (null, default);
        foreach (Page page in pages)
        {
            long order = page.Owner is null ? -page.ScrollRows : page.LastShown;
            (int, long) cost = (CostOf(page, screen) + OverlapCost(page, screen, visible), order);
            if (!page.Overlaps(avoid) && (best is null || cost.CompareTo(least) < 0))
            {
                (best, least) = (page, cost);
            }
        }

        return best!;
    }

    /// <summary>About how many bytes of other slots would be lost if a screen used this one.</summary>
    public int OverlapCost(RamSlot slot, ScreenTraits screen, View visible)
    {
        int cost = visible.IsDamagedBy(slot) ? VisibleSlotCost : 0;
        foreach (RamSlot other in All)
        {
            bool isWanted = other.Owner is not null && other.Owner != screen && _screenChanges - other.LastShown <= MaxAge;
            if (other != slot && isWanted && other.Overlaps(slot))
            {
                cost += other.Size;
            }
        }

        return cost;
    }

    /// <summary>Gives a screen a page, in place of any other that it has in that layer.</summary>
    public Page Take(Page page, Page[] layer, ScreenTraits screen)
    {
        if (page.Owner != screen)
        {
            OwnedBy(screen, layer)?.Evict();
            page.Evict();
        }

        Take(page, screen);
        return page;
    }

    /// <summary>Gives a screen a slot, and evicts the slots that overlap it.</summary>
    public void Take(RamSlot slot, ScreenTraits screen)
    {
        foreach (RamSlot other in All)
        {
            if (other != slot && other.Overlaps(slot))
            {
                other.Evict();
            }
        }

        (slot.Owner, slot.LastShown) = (screen, _screenChanges);
    }

    /// <summary>Tells each block which of its tiles the text pages of the other screens use.</summary>
    public void MarkTilesOfOtherScreens(ScreenTraits screen)
    {
        foreach (TileCache block in Blocks)
        {
            block.ClearHiddenPages();
        }

        foreach (Page page in Text)
        {
            if (page.Owner != screen && page.Tiles is { Owner: not null } block)
            {
                block.AddHiddenPage(page.UsedTiles);
            }
        }
    }

    /// <summary>About how many bytes it costs, now and later, to give a screen a page.</summary>
    private static int CostOf(Page page, ScreenTraits screen)
    {
        // Pages that can scroll are larger, but are worth one screenful to their owners like any other.
        int screenful = page.Size * page.Window.Rows / (page.Window.Rows + page.ScrollRows);
        int cost = 0;
        if (page.Owner != screen)
        {
            // An owner that is evicted has to write its screenful again too.
            cost = page.Owner is null ? screenful : 2 * screenful;
        }

        if (screen.Scrolls && page.ScrollRows == 0)
        {
            cost += NoScrollingScreenfuls * screenful;
        }
        else if (!screen.Scrolls && page.ScrollRows > 0)
        {
            // Enough to leave the page to a screen that scrolls, and too little to evict another for that.
            cost += screenful / 2;
        }

        return cost;
    }

    private static IEnumerable<Page> Split(PageArea area, LcdPanel panel, int scrollingScreens, int tiles)
    {
        // A page needs a screenful of spare rows to scroll at all, and more to do so cheaply.
        int scrolling = Math.Min(Math.Min(scrollingScreens, area.Pages), Math.Max(1, area.ScrollRows / (2 * area.PageRows)));
        for (int index = 0, home = area.Home; index < area.Pages; index++)
        {
            int spare = index >= area.Pages - scrolling ? area.ScrollRows / scrolling : 0;
            yield return new Page(new Window(home, area.Columns, area.PageRows), spare, panel.Columns) { UsedTiles = new bool[tiles] };
            home += (area.PageRows + spare) * area.Columns;
        }
    }
}
