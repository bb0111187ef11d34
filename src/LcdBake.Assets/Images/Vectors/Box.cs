namespace LcdBake.Assets.Images.Vectors;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double X, double Y, double Width, double Height)
{
    public bool IsEmpty => !(Width > 0 && Height > 0);

    /// <summary>Gets the transform that maps the unit square onto the box.</summary>
    public Matrix FromUnitSquare => new(Width, 0, 0, Height, X, Y);

    /// <summary>The bounding box of some points; empty if there are none.</summary>
    public static Box Around(IEnumerable<Point> points)
    {
        (double left, double top, double right, double bottom) = (double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        foreach ((double x, double y) in points)
        {
            (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x), Math.Max(bottom, y));
        }

        return left <= right ? new Box(left, top, right - left, bottom - top) : default;
    }
}
