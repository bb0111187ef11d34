namespace LcdBake.Drawing;

/// <summary>Polygons and polylines. Only the part inside the clip is visited, so no coordinate makes them slow.</summary>
internal static class Polygons
{
    /// <summary>Draws a line from each point to the next, and if <paramref name="close"/>, from the last to the first.</summary>
    public static void Outline(in Pen pen, ReadOnlySpan<(int X, int Y)> points, bool close)
    {
        for (int index = close || points.Length == 1 ? 0 : 1; index < points.Length; index++)
        {
            (int x, int y) = points[(index > 0 ? index : points.Length) - 1];
            Shapes.Line(pen, x, y, points[index].X, points[index].Y);
        }
    }

    /// <summary>Draws the outline and, by the even-odd rule, the inside, on a bitmap that is blank inside the clip.</summary>
    public static void Fill(Bitmap stencil, Rect clip, ReadOnlySpan<(int X, int Y)> points)
    {
        // Each side inverts every dot to its right, which needs no sorted list of crossings.
        for (int index = 0; index < points.Length; index++)
        {
            (int X, int Y) from = points[index], to = points[(index + 1) % points.Length];
            (from, to) = from.Y < to.Y ? (from, to) : (to, from);
            for (int y = Math.Max(from.Y, clip.Y); y < Math.Min(to.Y, clip.Bottom); y++)
            {
                double crossing = from.X + (((double)y - from.Y) * ((double)to.X - from.X) / ((double)to.Y - from.Y));
                int x = (int)Math.Max(clip.X, Math.Min(Math.Ceiling(crossing), clip.Right));
                stencil.Invert(new Rect(x, y, clip.Right - x, 1));
            }
        }

        Outline(new Pen(stencil, clip), points, close: true);
    }
}
