using LcdBake.Elements.Rows;
using LcdBake.Threading;

namespace LcdBake;

/// <summary>A scrolling list with one selected row, declared with <see cref="ListAttribute"/>.</summary>
/// <remarks>Its members never touch the bus, and may be used from any thread.</remarks>
public sealed class LcdList
{
    private readonly int _visibleRows;
    private readonly ChangeFlag _changes;
    private IReadOnlyList<string> _items = [];
    private RowSelection _selection;

    internal LcdList(int visibleRows, ChangeFlag changes) => (_visibleRows, _changes) = (visibleRows, changes);

    /// <summary>
    /// Occurs when <see cref="LcdKey.Enter"/> is pressed on a row, on the thread that pressed it. It gets the row's index.
    /// </summary>
    public event Action<int>? Activated;

    /// <summary>Gets or sets the rows. The default is an empty list.</summary>
    /// <remarks>
    /// The list is not copied. Each flush reads its count and its visible rows, under the display's lock, so it may be long and may
    /// change in place. After a change in place, set this property again to wake <see cref="LcdDisplay.RunAsync"/>.
    /// </remarks>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public IReadOnlyList<string> Items
    {
        get
        {
            lock (_changes.Gate)
            {
                return _items;
            }
        }

        set
        {
            lock (_changes.Gate)
            {
                _items = value ?? throw new ArgumentNullException(nameof(value));
                Select(_selection.Selected);
            }
        }
    }

    /// <summary>
    /// Gets or sets the selected row, or -1 while there are no rows. A value past either end selects the row at that end.
    /// </summary>
    public int SelectedIndex
    {
        get
        {
            lock (_changes.Gate)
            {
                return Synchronize() is { Count: > 0 } selection ? selection.Selected : -1;
            }
        }

        set
        {
            lock (_changes.Gate)
            {
                Select(value);
            }
        }
    }

    /// <summary>The selection, brought within the rows that there are now. The caller holds the lock.</summary>
    internal RowSelection Synchronize() =>
        _selection = (_selection with { Count = _items.Count }).Select(_selection.Selected, _visibleRows);

    /// <summary>Selects a row. The caller holds the lock.</summary>
    internal void Select(long row)
    {
        _selection = Synchronize().Select(row, _visibleRows);
        _changes.Set();
    }

    /// <summary>A row's text, or an empty one if another thread has just removed the row. The caller holds the lock.</summary>
    internal string TextAt(int row)
    {
        try
        {
            return _items[row] ?? "";
        }
        catch (Exception exception) when (exception is ArgumentOutOfRangeException or IndexOutOfRangeException)
        {
            return "";
        }
    }

    internal void RaiseActivated(int row) => Activated?.Invoke(row);
}
