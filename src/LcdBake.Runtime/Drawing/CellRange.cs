namespace LcdBake.Drawing;

/// <summary>Enumerates, row by row and without allocating, the indexes of the cells that an area of dots touches.</summary>
internal struct CellRange
{
    private readonly int _left;
    private readonly int _right;
    private readonly int _bottom;
    private readonly int _columns;
    private int _column;
    private int _row;

    public CellRange(Rect area, int cellWidth, int columns)
    {
        _left = area.X / cellWidth;
        _right = (area.Right + cellWidth - 1) / cellWidth;
        _row = area.Y / LcdPanel.CellHeight;
        _bottom = area.IsEmpty ? _row : (area.Bottom + LcdPanel.CellHeight - 1) / LcdPanel.CellHeight;
        _columns = columns;
        _column = _left - 1;
    }

    public readonly int Current => (_row * _columns) + _column;

    public readonly CellRange GetEnumerator() => this;

    public readonly int[] ToArray()
    {
        List<int> cells = [];
        foreach (int cell in this)
        {
            cells.Add(cell);
        }

        return [.. cells];
    }

    public bool MoveNext()
    {
        if (++_column == _right)
        {
            _column = _left;
            _row++;
        }

        return _row < _bottom;
    }
}
