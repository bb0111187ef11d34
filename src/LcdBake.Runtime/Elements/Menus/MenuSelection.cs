using LcdBake.Elements.Rows;

namespace LcdBake.Elements.Menus;

/// <summary>The selection of a menu whose rows can be hidden or disabled.</summary>
/// <remarks>
/// Only input changes what is stored. While the stored row is not available, the next one that is stands in for it, or else the last. So
/// the order in which a program sets its conditions makes no difference.
/// </remarks>
/// <param name="rows">The rows.</param>
/// <param name="visibleRows">How many fit the panel.</param>
internal sealed class MenuSelection(ScreenElement[] rows, int visibleRows)
{
    /// <summary>The index of the row that goes back.</summary>
    public const int Back = -1;

    private int _row;
    private int _top;

    public bool HasBackRow { get; set; }

    /// <summary>Gets the index of the selected row; null if none is available.</summary>
    public int? Row => Find(_row, 1) ?? Find(_row, -1);

    /// <summary>Gets the selection among the rows that are not hidden.</summary>
    public RowSelection Position =>
        new RowSelection(CountBefore(rows.Length), Top: _top).Select(Row is { } row ? CountBefore(row) : 0, visibleRows);

    /// <summary>The index of the row at a position among those that are not hidden.</summary>
    public int RowAt(int position)
    {
        int row = Back;
        while (!IsShown(row) || position-- > 0)
        {
            row++;
        }

        return row;
    }

    /// <summary>Moves by some available rows, and returns those that are left over at an end.</summary>
    public long Move(long count)
    {
        int direction = Math.Sign(count);
        (_top, _row) = (Position.Top, Row ?? _row);
        for (; count != 0 && Find(_row + direction, direction) is { } next; count -= direction)
        {
            _row = next;
        }

        // Turning on at an end brings the disabled rows there into view.
        if (count != 0)
        {
            _top = count < 0 ? 0 : rows.Length;
        }

        _top = Position.Top;
        return count;
    }

    public void Restart() => (_row, _top) = (0, 0);

    private bool IsShown(int row) => row == Back ? HasBackRow : rows[row].VisibleWhen?.Value != false;

    private int CountBefore(int end)
    {
        int count = 0;
        for (int row = Back; row < end; row++)
        {
            count += IsShown(row) ? 1 : 0;
        }

        return count;
    }

    private int? Find(int row, int direction)
    {
        for (; row >= Back && row < rows.Length; row += direction)
        {
            if (row == Back ? HasBackRow : rows[row].IsAvailable)
            {
                return row;
            }
        }

        return null;
    }
}
