namespace LcdBake.Assets.Fonts.Outlines;

/// <summary>A place in dots, shifted so that the centres of dots are at whole numbers.</summary>
internal readonly record struct Vertex(double X, double Y)
{
    public Vertex Towards(Vertex other, double part) => new(X + ((other.X - X) * part), Y + ((other.Y - Y) * part));
}

/// <summary>Replaces curves with short lines. Only exactly rounded operations are used, so every machine gets the same dots.</summary>
internal static class Polygons
{
    public static List<Vertex> Flatten(Outline outline, int start, int end)
    {
        int count = end - start;
        List<Vertex> polygon = [];
        for (int index = 0; index < count; index++)
        {
            if (Kind(index) == PointKind.OnCurve)
            {
                polygon.Add(At(index));
            }
            else if (Kind(index) == PointKind.QuadraticControl)
            {
                // Between two control points, a point on the curve is implied.
                Vertex control = At(index);
                Vertex from = Kind(index - 1) == PointKind.OnCurve ? At(index - 1) : control.Towards(At(index - 1), 0.5);
                Vertex to = Kind(index + 1) == PointKind.OnCurve ? At(index + 1) : control.Towards(At(index + 1), 0.5);
                AddCurve(polygon, from, from.Towards(control, 2.0 / 3), to.Towards(control, 2.0 / 3), to);
            }
            else if (Kind(index - 1) == PointKind.OnCurve)
            {
                AddCurve(polygon, At(index - 1), At(index), At(index + 1), At(index + 2));
            }
        }

        return polygon;

        OutlinePoint Point(int index) => outline.Points[start + ((index + count) % count)];
        PointKind Kind(int index) => Point(index).Kind;
        Vertex At(int index) => new((Point(index).X - Fixed.Half) / (double)Fixed.Dot, (Point(index).Y - Fixed.Half) / (double)Fixed.Dot);
    }

    private static void AddCurve(List<Vertex> polygon, Vertex a, Vertex b, Vertex c, Vertex d)
    {
        // The error of a chord falls with the square of the number of steps; this keeps it near a 200th of a dot.
        double bend = Math.Max(Bend(a, b, c), Bend(b, c, d));
        int steps = (int)Math.Min(Math.Sqrt(150 * bend) + 1, 64);
        for (int step = 1; step < steps; step++)
        {
            double t = (double)step / steps;
            Vertex middle = b.Towards(c, t);
            polygon.Add(a.Towards(b, t).Towards(middle, t).Towards(middle.Towards(c.Towards(d, t), t), t));
        }

        polygon.Add(d);
    }

    private static double Bend(Vertex a, Vertex b, Vertex c) => Math.Abs(a.X - (2 * b.X) + c.X) + Math.Abs(a.Y - (2 * b.Y) + c.Y);
}
