namespace LcdBake.Drawing;

/// <summary>Arcs and pie slices. Each has exactly the dots of the whole ring or disc that lie within its angles.</summary>
internal static class Arcs
{
    /// <summary>How far, in dots, a dot may lie outside a bounding ray and still count as on it, since sines are inexact.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>Draws the part of a ring whose outer edge is the circle of <see cref="Shapes.Circle"/>.</summary>
    /// <param name="stencil">A bitmap that is blank inside the clip.</param>
    /// <param name="clip">The area to draw in.</param>
    /// <param name="circle">The centre and the outer radius.</param>
    /// <param name="thickness">The ring's width. More than the radius gives a disc.</param>
    /// <param name="start">The first angle, in degrees clockwise from the right.</param>
    /// <param name="sweep">The degrees from there to the last angle.</param>
    public static void Draw(Bitmap stencil, Rect clip, (int X, int Y, int Radius) circle, long thickness, double start, double sweep)
    {
        if (thickness <= 0 || sweep == 0 || double.IsNaN(sweep) || double.IsNaN(start) || double.IsInfinity(start))
        {
            return;
        }

        var pen = new Pen(stencil, clip);
        Shapes.Circle(pen, circle.X, circle.Y, circle.Radius, fill: true);
        if (circle.Radius - thickness + 1 is > 0 and long inner)
        {
            Shapes.Circle(new Pen(stencil, clip, ink: false), circle.X, circle.Y, (int)inner, fill: true);
            Shapes.Circle(pen, circle.X, circle.Y, (int)inner, fill: false);
        }

        if (Math.Abs(sweep) < 360)
        {
            KeepSector(stencil, pen.Clip, (circle.X, circle.Y), (start % 360) + Math.Min(sweep, 0), Math.Abs(sweep));
        }
    }

    private static void KeepSector(Bitmap stencil, Rect area, (double X, double Y) centre, double start, double sweep)
    {
        (double X, double Y) first = Direction(start), middle = Direction(start + (sweep / 2)), last = Direction(start + sweep);
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (int x = area.X; x < area.Right; x++)
            {
                if (stencil[x, y])
                {
                    (double right, double down) = (x - centre.X, y - centre.Y);
                    bool afterFirst = (first.X * down) - (first.Y * right) >= -Tolerance;
                    bool beforeLast = (last.Y * right) - (last.X * down) >= -Tolerance;
                    stencil[x, y] = sweep > 180
                        ? afterFirst || beforeLast
                        : afterFirst && beforeLast && (middle.X * right) + (middle.Y * down) >= -Tolerance;
                }
            }
        }

        static (double, double) Direction(double degrees) => (Math.Cos(degrees * Math.PI / 180), Math.Sin(degrees * Math.PI / 180));
    }
}
