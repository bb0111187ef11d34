using LcdBake.Drawing;

namespace LcdBake.Painting;

/// <summary>The coordinates that elements are drawn in, and how they map to the panel.</summary>
/// <remarks>
/// A text cell is always <see cref="CellWidth"/> x 8 dots of the rotated picture. It is one of the chip's cells only if
/// <see cref="MatchesChipCells"/>.
/// </remarks>
internal sealed record Viewport(LcdPanel Panel, LcdRotation Rotation = LcdRotation.None)
{
    public int Width => IsSideways ? Panel.Height : Panel.Width;

    public int Height => IsSideways ? Panel.Width : Panel.Height;

    public int CellWidth => Panel.CellWidth;

    public int Columns => (Width + CellWidth - 1) / CellWidth;

    public int Rows => (Height + LcdPanel.CellHeight - 1) / LcdPanel.CellHeight;

    public Rect Bounds => new(0, 0, Width, Height);

    /// <summary>Gets whether the chip's ROM characters and its cursor are the right way up.</summary>
    public bool IsUpright => Rotation == LcdRotation.None;

    public bool IsSideways => Rotation is LcdRotation.Rotate90 or LcdRotation.Rotate270;

    public bool MatchesChipCells =>
        ToPanel(new Rect(0, 0, CellWidth, LcdPanel.CellHeight)) is var cell
        && cell.Width == CellWidth && cell.X % CellWidth == 0 && cell.Y % LcdPanel.CellHeight == 0;

    public Rect ToPanel(Rect area) => Rotation switch
    {
        LcdRotation.Rotate90 => new(Panel.Width - area.Bottom, area.X, area.Height, area.Width),
        LcdRotation.Rotate180 => new(Panel.Width - area.Right, Panel.Height - area.Bottom, area.Width, area.Height),
        LcdRotation.Rotate270 => new(area.Y, Panel.Height - area.Right, area.Height, area.Width),
        _ => area,
    };

    public (int X, int Y) FromPanel(int x, int y) => Rotation switch
    {
        LcdRotation.Rotate90 => (y, Panel.Width - 1 - x),
        LcdRotation.Rotate180 => (Panel.Width - 1 - x, Panel.Height - 1 - y),
        LcdRotation.Rotate270 => (Panel.Height - 1 - y, x),
        _ => (x, y),
    };

    /// <summary>The visible part of an area, grown to whole text cells.</summary>
    public Rect ToWholeCells(Rect area)
    {
        const int Height = LcdPanel.CellHeight;
        area = area.Intersect(Bounds);
        (int x, int y) = (area.X / CellWidth * CellWidth, area.Y / Height * Height);
        (int right, int bottom) = ((area.Right + CellWidth - 1) / CellWidth * CellWidth, (area.Bottom + Height - 1) / Height * Height);
        return new Rect(x, y, right - x, bottom - y).Intersect(Bounds);
    }
}
