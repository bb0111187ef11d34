namespace LcdBake.Assets.Fonts.Outlines;

/// <summary>A stretch of a scan line that is inside a glyph.</summary>
/// <param name="Line">The scan line.</param>
/// <param name="From">Where it enters the ink.</param>
/// <param name="To">Where it leaves.</param>
/// <param name="IsStub">Whether it is only the last sliver of a point or a curve, and not part of a stroke that goes on.</param>
internal readonly record struct InkSpan(int Line, double From, double To, bool IsStub);

/// <summary>Cuts polygons with the horizontal lines through the centres of dots, by the non-zero winding rule.</summary>
internal static class ScanLines
{
    public static List<InkSpan> Cut(IEnumerable<List<Vertex>> polygons)
    {
        List<Crossing> rising = [];
        List<Crossing> falling = [];
        foreach (List<Vertex> polygon in polygons)
        {
            AddSlopes(polygon, rising, falling);
        }

        // A line meets as many rising sides as falling ones. Paired in order, they cover just the places of non-zero winding.
        Crossing[] ups = [.. rising.OrderBy(crossing => crossing.Line).ThenBy(crossing => crossing.X)];
        Crossing[] downs = [.. falling.OrderBy(crossing => crossing.Line).ThenBy(crossing => crossing.X)];
        return [.. ups.Zip(downs, (up, down) => new InkSpan(up.Line, Math.Min(up.X, down.X), Math.Max(up.X, down.X), IsStub(up, down)))];
    }

    /// <summary>The two sides meet before the next line, and the tip is too small to fill half a dot each way.</summary>
    private static bool IsStub(Crossing up, Crossing down)
    {
        bool isWide = Math.Abs(up.X - down.X) >= 0.5;
        double above = Math.Max(up.Slope.Top, down.Slope.Top) - up.Line;
        double below = up.Line - Math.Min(up.Slope.Bottom, down.Slope.Bottom);
        return (up.Slope.Next == down.Slope && above < (isWide ? 0.5 : 1)) || (down.Slope.Next == up.Slope && below < (isWide ? 0.5 : 1));
    }

    private static void AddSlopes(List<Vertex> polygon, List<Crossing> rising, List<Crossing> falling)
    {
        // Starting from the lowest vertex, no slope is split between the end of the list and its start.
        int lowest = 0;
        for (int index = 1; index < polygon.Count; index++)
        {
            if (polygon[index].Y < polygon[lowest].Y)
            {
                lowest = index;
            }
        }

        List<Slope> slopes = [];
        Slope? slope = null;
        for (int step = 0; step < polygon.Count; step++)
        {
            Vertex from = polygon[(lowest + step) % polygon.Count];
            Vertex to = polygon[(lowest + step + 1) % polygon.Count];
            if (from.Y == to.Y)
            {
                continue;
            }

            if (slope is null || slope.Rises != (to.Y > from.Y))
            {
                slopes.Add(slope = new Slope(to.Y > from.Y, from.Y));
            }

            slope.Extend(from, to, slope.Rises ? rising : falling);
        }

        slopes.RemoveAll(each => Math.Floor(each.Top) < each.Bottom);
        for (int index = 0; index < slopes.Count; index++)
        {
            slopes[index].Next = slopes[(index + 1) % slopes.Count];
        }
    }

    private readonly record struct Crossing(int Line, double X, Slope Slope);

    /// <summary>A part of a polygon that only rises or only falls. It crosses each line once, those through its ends included.</summary>
    private sealed class Slope(bool rises, double start)
    {
        private int _line = (int)(rises ? Math.Ceiling(start) : Math.Floor(start));

        public bool Rises => rises;

        public double Top { get; private set; } = start;

        public double Bottom { get; private set; } = start;

        /// <summary>Gets or sets the next slope of the polygon that crosses a line.</summary>
        public Slope? Next { get; set; }

        public void Extend(Vertex from, Vertex to, List<Crossing> crossings)
        {
            (Bottom, Top) = (Math.Min(Bottom, to.Y), Math.Max(Top, to.Y));
            for (; rises ? _line <= to.Y : _line >= to.Y; _line += rises ? 1 : -1)
            {
                crossings.Add(new Crossing(_line, from.X + ((to.X - from.X) * (_line - from.Y) / (to.Y - from.Y)), this));
            }
        }
    }
}
