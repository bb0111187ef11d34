using LcdBake.CompilerServices;
using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>The pages of one layer. A screen keeps its page until another needs it; the least recently shown goes first.</summary>
internal sealed class PagePool
{
    private readonly Page[] _pages;
    private long _clock;

    /// <summary>Lays out the pages. The last few, one for each screen that scrolls, share the spare rows.</summary>
    public PagePool(AreaPlan area, int scrollingScreens, int cells)
    {
        _pages = new Page[area.Pages];
        int scrolling = Math.Min(scrollingScreens, area.Pages);
        for (int index = 0, home = area.Home; index < area.Pages; index++)
        {
            int spare = index >= area.Pages - scrolling ? area.ScrollRows / scrolling : 0;
            _pages[index] = new Page(new Window(home, area.Columns, area.PageRows), spare, cells);
            home += (area.PageRows + spare) * area.Columns;
        }
    }

    public Page? PageOf(ScreenTraits screen)
    {
        foreach (Page page in _pages)
        {
            if (page.Owner == screen)
            {
                return page;
            }
        }

        return null;
    }

    /// <summary>The screen's page. If it has none it takes another's, but the one on show only as a last resort.</summary>
    public Page Acquire(ScreenTraits screen, Page? onShow)
    {
        Page chosen = PageOf(screen) ?? Successor(screen.Scrolls, onShow);
        chosen.Owner = screen;
        chosen.LastShown = ++_clock;
        return chosen;
    }

    private Page Successor(bool scrolls, Page? onShow)
    {
        Page best = _pages[0];
        foreach (Page page in _pages)
        {
            best = Reluctance(page).CompareTo(Reluctance(best)) < 0 ? page : best;
        }

        return best;

        (bool, bool, long) Reluctance(Page page) => (page == onShow, scrolls && !page.CanScroll, page.LastShown);
    }
}
