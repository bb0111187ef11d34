namespace LcdBake.Assets.Fonts.Outlines;

/// <summary>Outlines that trace dots, at their native size or a multiple of it. Hinting could only spoil them.</summary>
internal static class PixelOutlines
{
    /// <summary>A dot is seldom a whole number of font units, and some fonts leave hairline gaps between their dots.</summary>
    private const int Tolerance = Fixed.Dot / 5;

    public static bool IsBuiltOfDots(Outline outline) => outline.Points.TrueForAll(point =>
        IsWhole(point.X - outline.Points[0].X) && IsWhole(point.Y - outline.Points[0].Y) && point.Kind == PointKind.OnCurve);

    /// <summary>Moves the traced dots onto the panel's, in a font whose bearings are not whole.</summary>
    public static void Align(Outline outline)
    {
        if (outline.Points is [{ X: int x, Y: int y }, ..])
        {
            // Bearings of exactly half a dot are common, and must all go the same way whatever their last bit.
            outline.Shift(Fixed.Round(x - 2) - x, Fixed.Round(y - 2) - y);
        }
    }

    private static bool IsWhole(int distance) => Math.Abs(distance - Fixed.Round(distance)) <= Tolerance;
}
