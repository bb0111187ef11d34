namespace LcdBake.Assets.Images.Vectors;

/// <summary>An outline of lines and cubic Bézier curves.</summary>
internal sealed class VectorPath
{
    private readonly List<Segment> _segments = [];
    private Point _start;

    private enum Kind
    {
        Move,
        Line,
        Curve,
        Close,
    }

    public Point Current { get; private set; }

    public static VectorPath Rectangle(Box box) => new VectorPath()
        .MoveTo(new Point(box.X, box.Y))
        .LineTo(new Point(box.X + box.Width, box.Y))
        .LineTo(new Point(box.X + box.Width, box.Y + box.Height))
        .LineTo(new Point(box.X, box.Y + box.Height))
        .Close();

    public VectorPath MoveTo(Point point) => Add(new Segment(Kind.Move, _start = point));

    public VectorPath LineTo(Point point) => Add(new Segment(Kind.Line, point));

    public VectorPath CurveTo(Point first, Point second, Point end) => Add(new Segment(Kind.Curve, end, first, second));

    public VectorPath QuadraticTo(Point control, Point end) => CurveTo(Current.Lerp(control, 2.0 / 3), end.Lerp(control, 2.0 / 3), end);

    public VectorPath Close() => Add(new Segment(Kind.Close, _start));

    /// <summary>Adds an elliptical arc, given as SVG's <c>A</c> command gives it. Radii too small to reach the end are scaled up.</summary>
    public VectorPath ArcTo(Point radii, double rotation, bool large, bool clockwise, Point end)
    {
        // In the space where the ellipse is a unit circle, mirrored if need be so that the arc runs clockwise.
        Matrix ellipse = Matrix.Translate(Current.X, Current.Y) * Matrix.Rotate(rotation)
            * Matrix.Scale(Math.Abs(radii.X), clockwise ? Math.Abs(radii.Y) : -Math.Abs(radii.Y));
        Point half = ellipse.Inverse is { } inverse ? inverse * end * 0.5 : default;
        if (end == Current || !(half.Length > 1e-9))
        {
            return LineTo(end);
        }

        if (half.Length > 1)
        {
            ellipse *= Matrix.Scale(half.Length, half.Length);
            half = half.Unit;
        }

        Point centre = half + (half.Unit.Perpendicular * (Math.Sqrt(Math.Max(0, 1 - half.Dot(half))) * (large ? -1 : 1)));
        AddArc(ellipse * Matrix.Translate(centre.X, centre.Y), -centre, (half * 2) - centre);
        _segments[^1] = _segments[^1] with { End = Current = end };
        return this;
    }

    /// <summary>Replaces the curves with lines.</summary>
    /// <param name="scale">The pixels that one unit of the path covers.</param>
    /// <param name="budget">Pays for the points.</param>
    public List<Polyline> Flatten(double scale, WorkBudget budget)
    {
        budget.SpendPoints(_segments.Count);
        List<Polyline> lines = [];
        Polyline? line = null;
        Point from = default;
        foreach (Segment segment in _segments)
        {
            if (segment.Kind != Kind.Move)
            {
                if (line is null)
                {
                    lines.Add(line = new Polyline());
                    line.Add(from, isCorner: true);
                }

                if (segment.Kind == Kind.Curve)
                {
                    AddInnerPoints(line, from, segment, scale, budget);
                }

                line.Add(segment.End, isCorner: true);
                line.IsClosed = segment.Kind == Kind.Close;
            }

            if (segment.Kind is Kind.Move or Kind.Close)
            {
                line = null;
            }

            from = segment.End;
        }

        return lines;
    }

    private static void AddInnerPoints(Polyline line, Point from, Segment curve, double scale, WorkBudget budget)
    {
        // The error of a chord falls with the square of the number of steps; this keeps it near a 100th of a pixel.
        (_, Point to, Point first, Point second) = curve;
        double bend = Math.Max((from - (first * 2) + second).Length, (first - (second * 2) + to).Length) * scale;
        int steps = bend < 200 ? 4 + (int)Math.Sqrt(75 * bend) : 128;
        budget.SpendPoints(steps + 1);
        for (int step = 0; step <= steps; step++)
        {
            // The first and last points are next to the ends, so that caps and joins follow the curve's true direction.
            double t = Math.Max(0.001, Math.Min((double)step / steps, 0.999));
            Point middle = first.Lerp(second, t);
            line.Add(from.Lerp(first, t).Lerp(middle, t).Lerp(middle.Lerp(second.Lerp(to, t), t), t), isCorner: false);
        }
    }

    /// <summary>Halves a clockwise arc of the unit circle until one curve fits each part.</summary>
    private void AddArc(Matrix ellipse, Point from, Point to)
    {
        Point middle = from.Bisect(to);
        double cos = from.Dot(middle);
        if (cos < 0.7)
        {
            AddArc(ellipse, from, middle);
            AddArc(ellipse, middle, to);
            return;
        }

        double handle = 4.0 / 3 * from.Cross(middle) / (1 + cos);
        CurveTo(ellipse * (from + (from.Perpendicular * handle)), ellipse * (to - (to.Perpendicular * handle)), ellipse * to);
    }

    private VectorPath Add(Segment segment)
    {
        _segments.Add(segment);
        Current = segment.End;
        return this;
    }

    private readonly record struct Segment(Kind Kind, Point End, Point First = default, Point Second = default);
}
