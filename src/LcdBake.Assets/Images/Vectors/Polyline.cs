namespace LcdBake.Assets.Images.Vectors;

/// <summary>A point of a <see cref="Polyline"/>. A corner takes the stroke's join; the other points lie inside a curve.</summary>
internal readonly record struct Vertex(Point Position, bool IsCorner);

/// <summary>A subpath whose curves have been replaced with short lines. A closed one ends with its first point.</summary>
internal sealed class Polyline
{
    public List<Vertex> Vertices { get; } = [];

    public bool IsClosed { get; set; }

    /// <summary>Gets the direction in which the caps point if the line has no length.</summary>
    public Point Direction { get; init; } = new(1, 0);

    public IEnumerable<Point> Points => Vertices.Select(vertex => vertex.Position);

    public double Length => Points.Zip(Points.Skip(1), (from, to) => (to - from).Length).Sum();

    /// <summary>Adds a point, or merges it with the last one where they differ by no more than rounding.</summary>
    public void Add(Point point, bool isCorner)
    {
        if (Vertices is [.., Vertex last] && (point - last.Position).Length <= 1e-11 * point.Length)
        {
            Vertices[^1] = last with { IsCorner = last.IsCorner || isCorner };
        }
        else
        {
            Vertices.Add(new Vertex(point, isCorner));
        }
    }
}
