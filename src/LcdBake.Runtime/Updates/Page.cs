using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>The bytes of one layer that are on show from a given home address.</summary>
/// <param name="Home">The home address.</param>
/// <param name="Stride">The area register.</param>
/// <param name="Rows">The rows of one half. In dual scan the rows after them start again in the lower half's RAM.</param>
internal readonly record struct Window(int Home, int Stride, int Rows)
{
    public int Address(int column, int row) => Home + column + (row < Rows ? row * Stride : LcdPanel.LowerHalf + ((row - Rows) * Stride));
}

/// <summary>A screenful of one layer in display RAM, perhaps with spare rows below it to scroll into.</summary>
internal sealed class Page(Window start, int scrollRows, int cells)
{
    private int _scrolled;

    public Window Window => start with { Home = start.Home + (_scrolled * start.Stride) };

    public bool CanScroll => scrollRows > 0;

    /// <summary>Gets the code that each cell of a text page was last given. It keeps that cell's tile in the cache.</summary>
    public byte[] Codes { get; } = new byte[cells];

    /// <summary>Gets or sets the block of character RAM that the codes refer to.</summary>
    public TileCache? Block { get; set; }

    public ScreenTraits? Owner { get; set; }

    public long LastShown { get; set; }

    /// <summary>Moves the window down, or back to the start when the spare rows are used up. Returns whether it may have moved.</summary>
    public bool Scroll(long rows)
    {
        if (rows <= 0 || rows >= start.Rows || !CanScroll)
        {
            return false;
        }

        _scrolled = _scrolled + rows <= scrollRows ? _scrolled + (int)rows : 0;
        return true;
    }
}
