namespace LcdBake.Drawing;

/// <summary>A set of cell indexes that never allocates after it is made.</summary>
internal sealed class CellSet(int cells)
{
    private readonly bool[] _contains = new bool[cells];
    private readonly int[] _items = new int[cells];
    private int _count;

    public ReadOnlySpan<int> Items => _items.AsSpan(0, _count);

    public void Add(int cell)
    {
        if (!_contains[cell])
        {
            _contains[cell] = true;
            _items[_count++] = cell;
        }
    }

    /// <summary>Adds every cell, and puts them in order.</summary>
    public void AddAll()
    {
        _contains.AsSpan().Fill(true);
        for (_count = 0; _count < _items.Length; _count++)
        {
            _items[_count] = _count;
        }
    }

    /// <summary>Makes a cell the last of <see cref="Items"/>.</summary>
    public void MoveToEnd(int cell)
    {
        Add(cell);
        _items[Items.IndexOf(cell)] = _items[_count - 1];
        _items[_count - 1] = cell;
    }

    public void Clear()
    {
        foreach (int cell in Items)
        {
            _contains[cell] = false;
        }

        _count = 0;
    }
}
