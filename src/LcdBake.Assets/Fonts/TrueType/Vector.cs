using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>A place or a difference of places; or a direction, whose length is <see cref="Unit"/>.</summary>
internal readonly record struct Vector(int X, int Y)
{
    public const int Unit = 1 << 14;

    public static Vector AlongX => new(Unit, 0);

    public static Vector AlongY => new(0, Unit);

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>How far this reaches in a direction.</summary>
    public int Along(Vector direction) => Fixed.MultiplyDivide(((long)X * direction.X) + ((long)Y * direction.Y), 1, Unit);

    public Vector Times(long numerator, long denominator) =>
        new(Fixed.MultiplyDivide(X, numerator, denominator), Fixed.MultiplyDivide(Y, numerator, denominator));

    /// <summary>The direction of this, or of its perpendicular. A vector of no length points along x.</summary>
    public Vector Direction(bool perpendicular = false)
    {
        (double x, double y) = perpendicular ? (-Y, X) : (X, Y);
        double length = Math.Sqrt((x * x) + (y * y));
        return length == 0 ? AlongX : new Vector((int)Math.Round(x / length * 4 * Unit) / 4, (int)Math.Round(y / length * 4 * Unit) / 4);
    }
}
