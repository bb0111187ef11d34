namespace LcdBake.Updates;

/// <summary>A screenful of one layer in display RAM, perhaps with spare rows below it to scroll into.</summary>
/// <remarks>
/// If the whole picture scrolls, the window moves by the same rows and only the new ones are written. Rows that stay, such as a heading,
/// would then be rewritten while they are visible at their old place. So such a picture alternates between two windows, each of which
/// moves while it is hidden.
/// </remarks>
/// <param name="first">The window at the top of the page.</param>
/// <param name="scrollRows">The spare rows.</param>
/// <param name="columns">The visible bytes of a row.</param>
internal sealed class Page(Window first, int scrollRows, int columns)
    : RamSlot(first.Home, ((first.Rows + scrollRows - 1) * first.Stride) + columns)
{
    private const int Never = int.MaxValue;

    /// <summary>
    /// The rows of the hidden window that one call of <see cref="PrepareToScroll"/> writes. A highlight that walks down a list has then
    /// prepared all of it by the time that it reaches the end, and no one move is slow.
    /// </summary>
    private const int RowsPerPreparation = 2;

    /// <summary>
    /// A scroll in place is tolerated while it costs at most one part in this many of a page. Two windows cost about that too, because each
    /// has to catch up with two scrolls and redraw the rows that stay.
    /// </summary>
    private const int InPlaceShare = 4;

    /// <summary>The first row of the visible window.</summary>
    private int _front;

    /// <summary>Where the hidden window must start for its rows to line up with the picture; null if there is none.</summary>
    private long? _back;

    private int _preparedRows;

    /// <summary>What scrolling in place has cost so far, beyond what a second window would have.</summary>
    private long _excessCost;

    public Window Window => WindowAt(_front);

    /// <summary>Gets the spare rows, or 0 if there are too few for a second window.</summary>
    public int ScrollRows => scrollRows >= first.Rows ? scrollRows : 0;

    /// <summary>Gets or sets the block of character RAM that the codes of a text page refer to.</summary>
    public TileCache? Tiles { get; set; }

    /// <summary>Gets which tiles a hidden text page uses, as <see cref="TileCache"/> numbers them.</summary>
    public bool[] UsedTiles { get; init; } = [];

    public override void Evict()
    {
        base.Evict();
        (Tiles, _back, _preparedRows, _excessCost) = (null, null, 0, 0);
    }

    /// <summary>Moves the window to follow a picture that has scrolled, if that can be done without changing a visible byte.</summary>
    /// <param name="ram">What the chip holds.</param>
    /// <param name="bytes">The picture.</param>
    /// <param name="rows">How far most of it has moved up. It is only a hint: the picture is right wherever the window lands.</param>
    public void Scroll(ShadowRam ram, LayerBytes bytes, long rows)
    {
        _back += rows;
        if (rows == 0 || Math.Abs(rows) >= first.Rows || ScrollRows == 0)
        {
            return;
        }

        int shifted = _front + (int)rows;
        if (Fits(shifted) && CostAt(shifted, ram, bytes) != Never)
        {
            _front = shifted;
            return;
        }

        int inPlace = CostAt(_front, ram, bytes);
        if (_back is { } back && IsHidden(back))
        {
            if (CostAt((int)back, ram, bytes) < inPlace)
            {
                Swap((int)back, rows);
            }
        }
        else
        {
            // A new window costs a whole page. It is due when the spare rows are used up, or when staying has cost too much.
            int allowance = bytes.Rows * bytes.Columns * ram.Costs.RunByte / InPlaceShare;
            _excessCost = Math.Max(0, _excessCost + inPlace - allowance);
            if ((!Fits(shifted) || _excessCost > allowance) && FindHiddenPlace(downwards: rows > 0) is { } place)
            {
                Swap(place, rows);
            }
        }
    }

    /// <summary>Stages a few rows of a hidden window, so that the first scroll does not have to write all of them.</summary>
    public void PrepareToScroll(ShadowRam ram, LayerBytes bytes)
    {
        if (ScrollRows > 0)
        {
            _back ??= FindHiddenPlace(downwards: true);
        }

        if (_preparedRows < bytes.Rows && _back is { } back && IsHidden(back))
        {
            bytes.Stage(ram, WindowAt((int)back), _preparedRows, RowsPerPreparation);
            _preparedRows += RowsPerPreparation;
        }
    }

    private Window WindowAt(int row) => first with { Home = first.Home + (row * first.Stride) };

    private bool Fits(long row) => row >= 0 && row <= scrollRows;

    private bool IsHidden(long row) => Fits(row) && Math.Abs(row - _front) >= first.Rows;

    private void Swap(int front, long scrolled) =>
        (_front, _back, _preparedRows, _excessCost) = (front, _front + scrolled, int.MaxValue, 0);

    /// <summary>The place for a hidden window with the most room to move on: behind the visible one, or else well ahead of it.</summary>
    private int? FindHiddenPlace(bool downwards)
    {
        int behind = downwards ? 0 : scrollRows;
        int distance = Math.Max(first.Rows, (scrollRows + 1) / 2);
        int ahead = downwards ? Math.Min(_front + distance, scrollRows) : Math.Max(_front - distance, 0);
        if (IsHidden(behind))
        {
            return behind;
        }

        return IsHidden(ahead) ? ahead : null;
    }

    /// <summary>The cost of showing the picture from a row on, or <see cref="Never"/> if that would flicker.</summary>
    private int CostAt(int top, ShadowRam ram, LayerBytes bytes)
    {
        Window window = WindowAt(top);
        var estimate = new CostEstimate(ram.Costs);
        for (int row = 0; row < bytes.Rows; row++)
        {
            bool isVisibleElsewhere = top != _front && (uint)(top + (row % first.Rows) - _front) < first.Rows;
            for (int column = 0, address = window.Address(0, row); column < bytes.Columns; column++, address++)
            {
                if (ram[address] == bytes[column, row])
                {
                    continue;
                }

                if (isVisibleElsewhere)
                {
                    return Never;
                }

                estimate.Add(address);
            }
        }

        return estimate.Total + (top == _front ? 0 : ram.Costs.Register);
    }
}
