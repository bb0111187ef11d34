namespace LcdBake.Elements.Rows;

/// <summary>The selected row of a list or menu, and the part that is scrolled into view.</summary>
/// <param name="Count">The number of rows.</param>
/// <param name="Selected">The selected row; 0 if there is none.</param>
/// <param name="Top">The first visible row.</param>
internal readonly record struct RowSelection(int Count, int Selected = 0, int Top = 0)
{
    /// <summary>Selects the row nearest to <paramref name="row"/>, and scrolls as little as needed to show it.</summary>
    public RowSelection Select(long row, int visibleRows)
    {
        int selected = (int)Math.Max(0, Math.Min(row, Count - 1));
        int top = Math.Max(Math.Min(Top, selected), selected - visibleRows + 1);
        return new RowSelection(Count, selected, Math.Max(0, Math.Min(top, Count - visibleRows)));
    }
}
