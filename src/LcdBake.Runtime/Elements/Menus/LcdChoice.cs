using LcdBake.Threading;

namespace LcdBake;

/// <summary>A row of a menu that chooses among strings which the program supplies, declared with <see cref="MenuItemAttribute"/>.</summary>
/// <remarks>Its members never touch the bus, and may be used from any thread.</remarks>
public sealed class LcdChoice
{
    private readonly ChangeFlag _changes;
    private IReadOnlyList<string> _items = [];

    internal LcdChoice(ChangeFlag changes, int index) => (_changes, WantedIndex) = (changes, index);

    /// <summary>Occurs when input has chosen an item, on the thread of that input. It gets the item's index.</summary>
    public event Action<int>? Changed;

    /// <summary>Gets or sets the items. The default is an empty list.</summary>
    /// <remarks>As with <see cref="LcdList.Items"/>, the list is not copied, and may change in place.</remarks>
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
                _changes.Set();
            }
        }
    }

    /// <summary>Gets or sets the chosen item, or -1 while there are none.</summary>
    /// <remarks>An index past the end chooses the last item until there are more, so it may be set or loaded before the items.</remarks>
    public int SelectedIndex
    {
        get
        {
            lock (_changes.Gate)
            {
                return Math.Min(WantedIndex, _items.Count - 1);
            }
        }

        set
        {
            lock (_changes.Gate)
            {
                WantedIndex = Math.Max(0, value);
                _changes.Set();
            }
        }
    }

    /// <summary>Gets the index as it was set.</summary>
    internal int WantedIndex { get; private set; }

    internal void RaiseChanged(int index) => Changed?.Invoke(index);
}
