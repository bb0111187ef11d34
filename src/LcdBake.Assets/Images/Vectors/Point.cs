namespace LcdBake.Assets.Images.Vectors;

/// <summary>A position or a direction, with y pointing down.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public Point Unit => this * (1 / Length);

    /// <summary>Gets this direction turned a quarter turn clockwise.</summary>
    public Point Perpendicular => new(-Y, X);

    public static Point operator +(Point left, Point right) => new(left.X + right.X, left.Y + right.Y);

    public static Point operator -(Point left, Point right) => new(left.X - right.X, left.Y - right.Y);

    public static Point operator -(Point point) => new(-point.X, -point.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);

    /// <summary>The unit vector at an angle. It sums a series, because <see cref="Math.Sin"/> differs from machine to machine.</summary>
    public static Point AtAngle(double degrees)
    {
        degrees %= 360;
        double quarters = Math.Round(degrees / 90);
        double radians = (degrees - (quarters * 90)) * (Math.PI / 180);
        (Point sum, Point term) = (default, new Point(1, 0));
        for (int power = 1; power < 20; power++)
        {
            sum += term;
            term = term.Perpendicular * (radians / power);
        }

        for (int turns = (int)quarters & 3; turns > 0; turns--)
        {
            sum = sum.Perpendicular;
        }

        return sum;
    }

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive when <paramref name="other"/> lies less than a half turn clockwise of this direction.</summary>
    public double Cross(Point other) => (X * other.Y) - (Y * other.X);

    public Point Lerp(Point other, double part) => this + ((other - this) * part);

    /// <summary>The unit vector halfway along the clockwise turn from this unit vector to another.</summary>
    public Point Bisect(Point other) => Dot(other) < 0.5 ? (this - other).Perpendicular.Unit
        : Cross(other) >= 0 ? (this + other).Unit
        : -(this + other).Unit;
}
