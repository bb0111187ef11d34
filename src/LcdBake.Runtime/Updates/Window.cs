namespace LcdBake.Updates;

/// <summary>The bytes of one layer that are visible from a given home address.</summary>
/// <param name="Home">The home address.</param>
/// <param name="Stride">The area register.</param>
/// <param name="Rows">The rows of one half. In dual scan the rows after them start again in the lower half's RAM.</param>
internal readonly record struct Window(int Home, int Stride, int Rows)
{
    public int Address(int column, int row) => Home + column + (row < Rows ? row * Stride : LcdPanel.LowerHalf + ((row - Rows) * Stride));
}
