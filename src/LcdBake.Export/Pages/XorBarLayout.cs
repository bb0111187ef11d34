using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;

namespace LcdBake.Export.Pages;

/// <summary>The tiles with which the text layer inverts the rows of a list or a menu. See xor_bars.h.</summary>
/// <param name="Rows">The list or menu.</param>
/// <param name="Area">The part of it that they cover.</param>
internal sealed record XorBarLayout(RowsElement Rows, Rect Area)
{
    public Rect Cells => Rows.Origin.Display.CellsOf(Area);

    /// <summary>Gets the dots of each tile of a row. The first is that of the middle.</summary>
    public IReadOnlyList<int> Masks => [.. new[] { (1 << CellWidth) - 1, MaskOf(Cells.X), MaskOf(Cells.Right - 1) }.Distinct()];

    /// <summary>Gets the number of tiles, with a blank one before them.</summary>
    public int TileCount => 1 + (Cells.Height * Masks.Count);

    private int CellWidth => Rows.Origin.Display.Panel.CellWidth;

    /// <summary>The bar for the largest list or menu of a screen that can have one.</summary>
    public static XorBarLayout? Of(Display display, Layer screen, IReadOnlyList<Element> stack)
    {
        IEnumerable<XorBarLayout> possible =
            from rows in stack.OfType<RowsElement>()
            where display.Viewport.IsUpright && rows.Layer == screen && rows.HighlightInverts && rows.Counts.Most > 1
            let area = AreaOf(rows, display.Panel.CellWidth)
            where !area.IsEmpty && stack.All(other => other == rows || !Disturbs(other, area))
            orderby area.Width * area.Height descending
            select new XorBarLayout(rows, area);
        return possible.FirstOrDefault();

        bool Disturbs(Element other, Rect area) =>
            !other.Reach.Intersect(area).IsEmpty
            && other.AllLooks(takesLetters: false)?.Any(look => new Stencil(display.Viewport, other.Reach, look).Touches(area)) != false;
    }

    /// <summary>The dots that it covers in a column of cells.</summary>
    public int MaskOf(int column) =>
        Enumerable.Range(0, CellWidth).Sum(dot => Area.Contains((column * CellWidth) + dot, Area.Y) ? 1 << (CellWidth - 1 - dot) : 0);

    public int TileOf(int column, int row) =>
        Cells.Contains(column, row) ? 1 + ((row - Cells.Y) * Masks.Count) + Masks.ToList().IndexOf(MaskOf(column)) : 0;

    /// <summary>Where a scroll bar comes and goes, the rest of the highlight is painted, and must have its cells to itself.</summary>
    private static Rect AreaOf(RowsElement rows, int cellWidth)
    {
        int right = rows.Reach.Right - (rows.Scrolls ? cellWidth : 0);
        if (rows.Scrolls && rows.Counts.Fewest <= rows.Layout.VisibleRows)
        {
            right -= right % cellWidth;
        }

        return rows.Reach with { Width = Math.Max(0, right - rows.Reach.X) };
    }
}
