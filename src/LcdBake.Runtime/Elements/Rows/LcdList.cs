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
    private IReadOnlyList<int> _pictures = [];

    /// <summary>It counts the row that goes back, while there is one.</summary>
    private RowSelection _selection;

    /// <summary>Whether input has moved the selection since the program last set it.</summary>
    private bool _wasMoved;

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
                Select(Synchronize().Selected);
            }
        }
    }

    /// <summary>
    /// Gets or sets each item's picture, as an index into <see cref="ListAttribute.Pictures"/>. An item with no valid index has none.
    /// </summary>
    /// <remarks>It is not copied, and is read as <see cref="Items"/> is.</remarks>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public IReadOnlyList<int> Pictures
    {
        get
        {
            lock (_changes.Gate)
            {
                return _pictures;
            }
        }

        set
        {
            lock (_changes.Gate)
            {
                _pictures = value ?? throw new ArgumentNullException(nameof(value));
                _changes.Set();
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
                return Synchronize() is var rows && rows.Count > FirstItem ? Math.Max(0, rows.Selected - FirstItem) : -1;
            }
        }

        set
        {
            lock (_changes.Gate)
            {
                Select((long)Math.Max(0, value) + FirstItem);
                _wasMoved = false;
            }
        }
    }

    /// <summary>Gets the row of the first item: 1 while there is a row that goes back, and otherwise 0.</summary>
    internal int FirstItem { get; private set; }

    /// <summary>Gets the time at which the selected row or the number of rows last changed. A marquee starts then.</summary>
    internal long SelectedSince { get; private set; }

    /// <summary>The selection, brought within the rows that there are now. The caller holds the lock, here and below.</summary>
    internal RowSelection Synchronize()
    {
        // A list that was empty starts on its first item, and not on the row that goes back.
        int selected = _selection.Count > FirstItem ? _selection.Selected : FirstItem;
        int count = (int)Math.Min(int.MaxValue, (long)_items.Count + FirstItem);
        return Store((_selection with { Count = count }).Select(selected, _visibleRows));
    }

    /// <summary>Moves the selection for input, and returns the rows that are left over at an end.</summary>
    internal long Move(long rows)
    {
        long wanted = Synchronize().Selected + rows;
        Select(wanted);
        _wasMoved |= rows != 0;
        return wanted - _selection.Selected;
    }

    /// <summary>Goes back to the first item, unless the program has chosen the selection.</summary>
    internal void Restart()
    {
        if (_wasMoved)
        {
            (_selection, _wasMoved) = (_selection with { Top = 0 }, false);
            Store(_selection with { Selected = FirstItem });
            _changes.Set();
        }
    }

    internal void SetFirstItem(int row)
    {
        if (row != FirstItem)
        {
            int item = Math.Max(0, Synchronize().Selected - FirstItem);
            FirstItem = row;
            Select((long)item + row);
        }
    }

    /// <summary>An item's text, or an empty one if another thread has just removed it.</summary>
    internal static string TextAt(IReadOnlyList<string> items, int index) => At(items, index, "") ?? "";

    /// <summary>An item's picture, or -1.</summary>
    internal int PictureAt(int index) => (uint)index < (uint)_pictures.Count ? At(_pictures, index, -1) : -1;

    internal void RaiseActivated(int row) => Activated?.Invoke(row);

    private static T At<T>(IReadOnlyList<T> list, int index, T missing)
    {
        try
        {
            return list[index];
        }
        catch (Exception exception) when (exception is ArgumentOutOfRangeException or IndexOutOfRangeException)
        {
            return missing;
        }
    }

    private void Select(long row)
    {
        Store(Synchronize().Select(row, _visibleRows));
        _changes.Set();
    }

    private RowSelection Store(RowSelection selection)
    {
        if ((selection.Selected, selection.Count) != (_selection.Selected, _selection.Count))
        {
            SelectedSince = _changes.Now;
        }

        return _selection = selection;
    }
}
