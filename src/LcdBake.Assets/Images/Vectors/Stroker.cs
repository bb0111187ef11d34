namespace LcdBake.Assets.Images.Vectors;

/// <summary>
/// Turns lines into the area that their stroke covers: a polygon for each straight piece, join and cap. They overlap, and all run
/// clockwise, so the non-zero rule fills their union however a line crosses itself.
/// </summary>
/// <param name="stroke">The width, caps and joins.</param>
/// <param name="toPixels">From the lines' space to the picture's.</param>
/// <param name="target">Receives the polygons.</param>
internal sealed class Stroker(Stroke stroke, Matrix toPixels, ScanConverter target)
{
    private readonly double _radius = stroke.Width / 2;

    /// <summary>The cosine of the widest turn that one chord may stand for, to stay within a 100th of a pixel of the arc.</summary>
    private readonly double _flatCosine = 1 - Math.Max(0.0001, Math.Min(0.16 / (stroke.Width * toPixels.Stretch), 0.3));

    private readonly List<Point> _polygon = [];

    public void Add(Polyline line)
    {
        List<Vertex> vertices = line.Vertices;
        int last = vertices.Count - 1;
        for (int index = 0; index < last; index++)
        {
            (Point from, Point to) = (vertices[index].Position, vertices[index + 1].Position);
            Point side = Direction(index).Perpendicular * _radius;
            AddPolygon(from - side, to - side, to + side, from + side);
            if (index > 0 || line.IsClosed)
            {
                AddJoin(vertices[index], Direction((index + last - 1) % last), Direction(index));
            }
        }

        if (!line.IsClosed || last == 0)
        {
            AddCap(vertices[0].Position, -Direction(0));
            AddCap(vertices[last].Position, Direction(last - 1));
        }

        Point Direction(int index) => last == 0 ? line.Direction : (vertices[index + 1].Position - vertices[index].Position).Unit;
    }

    private void AddJoin(Vertex vertex, Point incoming, Point outgoing)
    {
        // The gap is on the outside of the turn, and spans these two directions clockwise.
        (Point from, Point to) = incoming.Cross(outgoing) >= 0
            ? (-incoming.Perpendicular, -outgoing.Perpendicular)
            : (outgoing.Perpendicular, incoming.Perpendicular);
        Point centre = vertex.Position;
        double cos = from.Dot(to);
        if (cos < _flatCosine && (!vertex.IsCorner || stroke.Join == LineJoin.Round))
        {
            AddSector(centre, from, to);
        }
        else if (vertex.IsCorner && stroke.Join == LineJoin.Miter && stroke.MiterLimit * stroke.MiterLimit * (1 + cos) >= 2)
        {
            AddPolygon(centre, centre + (from * _radius), centre + ((from + to) * (_radius / (1 + cos))), centre + (to * _radius));
        }
        else
        {
            AddPolygon(centre, centre + (from * _radius), centre + (to * _radius));
        }
    }

    private void AddCap(Point end, Point outwards)
    {
        if (stroke.Cap == LineCap.Round)
        {
            AddSector(end, -outwards.Perpendicular, outwards.Perpendicular);
        }
        else if (stroke.Cap == LineCap.Square)
        {
            (Point side, Point tip) = (outwards.Perpendicular * _radius, end + (outwards * _radius));
            AddPolygon(end - side, tip - side, tip + side, end + side);
        }
    }

    private void AddSector(Point centre, Point from, Point to)
    {
        _polygon.Clear();
        _polygon.Add(centre);
        _polygon.Add(centre + (from * _radius));
        AddArc(from, to);
        target.AddPolygon(_polygon, toPixels);

        void AddArc(Point start, Point end)
        {
            if (start.Dot(end) < _flatCosine)
            {
                Point middle = start.Bisect(end);
                AddArc(start, middle);
                AddArc(middle, end);
            }
            else
            {
                _polygon.Add(centre + (end * _radius));
            }
        }
    }

    private void AddPolygon(params ReadOnlySpan<Point> corners)
    {
        _polygon.Clear();
        foreach (Point corner in corners)
        {
            _polygon.Add(corner);
        }

        target.AddPolygon(_polygon, toPixels);
    }
}
