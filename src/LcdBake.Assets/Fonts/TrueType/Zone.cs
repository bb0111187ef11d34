using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>Points that instructions move: those of a glyph, or the scratch points of the twilight zone.</summary>
internal sealed record Zone(Coordinates X, Coordinates Y, bool[] IsOnCurve, List<(int Start, int End)> Contours)
{
    public const int Phantoms = 4;

    public int Count => IsOnCurve.Length;

    public static Zone Blank(int count)
    {
        return new Zone(Zeros(), Zeros(), new bool[count], [(0, count)]);

        Coordinates Zeros() => Coordinates.From(new int[count], new int[count]);
    }

    public static Zone ForGlyph(OutlinePoint[] design, OutlinePoint[] scaled, List<(int Start, int End)> contours)
    {
        var zone = new Zone(
            Coordinates.From(Array.ConvertAll(design, point => point.X), Array.ConvertAll(scaled, point => point.X)),
            Coordinates.From(Array.ConvertAll(design, point => point.Y), Array.ConvertAll(scaled, point => point.Y)),
            Array.ConvertAll(scaled, point => point.Kind == PointKind.OnCurve),
            contours);
        for (int point = zone.Count - Phantoms; point < zone.Count; point++)
        {
            zone.X.Current[point] = Fixed.Round(zone.X.Current[point]);
            zone.Y.Current[point] = Fixed.Round(zone.Y.Current[point]);
        }

        return zone;
    }

    public Zone Copy() => this with { X = X.Copy(), Y = Y.Copy() };

    public int Checked(int point) => (uint)point < (uint)Count ? point : throw new HintException();

    public Vector Current(int point) => new(X.Current[Checked(point)], Y.Current[point]);

    public Vector Original(int point) => new(X.Original[Checked(point)], Y.Original[point]);

    public Vector Design(int point) => new(X.Design[Checked(point)], Y.Design[point]);

    /// <summary>Creates a twilight point.</summary>
    public void Put(int point, Vector place)
    {
        X.Original[Checked(point)] = X.Current[point] = place.X;
        Y.Original[point] = Y.Current[point] = place.Y;
    }

    public OutlinePoint[] ToPoints() => [.. IsOnCurve.Select((isOnCurve, point) =>
        new OutlinePoint(X.Current[point], Y.Current[point], isOnCurve ? PointKind.OnCurve : PointKind.QuadraticControl))];
}
