namespace LcdBake.Drawing;

/// <summary>Lines, boxes and circles. Only the part inside the clip is visited, so no coordinate makes them slow.</summary>
internal static class Shapes
{
    /// <summary>Draws a line with both ends. It has the same dots whichever end comes first.</summary>
    public static void Line(in Pen pen, int x1, int y1, int x2, int y2)
    {
        bool steep = Math.Abs((long)y2 - y1) > Math.Abs((long)x2 - x1);
        (int from, int across, int to, int acrossEnd) = steep ? (y1, x1, y2, x2) : (x1, y1, x2, y2);
        if (from > to)
        {
            (from, across, to, acrossEnd) = (to, acrossEnd, from, across);
        }

        double run = Math.Max((double)to - from, 1);
        double rise = (double)acrossEnd - across;
        int last = Math.Min(to, (steep ? pen.Clip.Bottom : pen.Clip.Right) - 1);
        for (int along = Math.Max(from, steep ? pen.Clip.Y : pen.Clip.X); along <= last; along++)
        {
            int other = (int)(across + Math.Floor((((double)along - from) * rise / run) + 0.5));
            pen.Dot(steep ? other : along, steep ? along : other);
        }
    }

    public static void Circle(in Pen pen, int x, int y, int radius, bool fill) =>
        Box(pen, (long)x - radius, (long)y - radius, (2L * radius) + 1, (2L * radius) + 1, radius, fill);

    /// <summary>Draws a box. Its corners are quarter circles, as large as <paramref name="radius"/> and the box allow.</summary>
    public static void Box(in Pen pen, long x, long y, long width, long height, long radius, bool fill)
    {
        if (width <= 0 || height <= 0)
        {
            return;
        }

        radius = Math.Max(0, Math.Min(radius, (Math.Min(width, height) - 1) / 2));
        for (long row = Math.Max(0, pen.Clip.Y - y); row < Math.Min(height, pen.Clip.Bottom - y); row++)
        {
            long fromEdge = Math.Min(row, height - 1 - row);
            long inset = Inset(radius, fromEdge);

            // An outline's run reaches to where the row nearer the edge begins, which closes the curve.
            long end = fill || fromEdge == 0 ? width - inset : Math.Max(inset + 1, Inset(radius, fromEdge - 1));
            Run(pen, x + inset, x + end, y + row);
            Run(pen, x + width - end, x + width - inset, y + row);
        }
    }

    private static long Inset(long radius, long fromEdge)
    {
        double rise = radius - fromEdge;
        return rise <= 0 ? 0 : radius - (long)Math.Sqrt(((double)radius * (radius + 1)) - 1 - (rise * rise));
    }

    private static void Run(in Pen pen, long from, long to, long y)
    {
        from = Math.Max(from, pen.Clip.X);
        to = Math.Min(to, pen.Clip.Right);
        if (from < to)
        {
            pen.Fill(new Rect((int)from, (int)y, (int)(to - from), 1));
        }
    }
}
