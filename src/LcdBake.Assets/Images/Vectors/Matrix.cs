namespace LcdBake.Assets.Images.Vectors;

/// <summary>An affine transform, with its six numbers in the order of SVG's <c>matrix()</c>.</summary>
internal readonly record struct Matrix(double A, double B, double C, double D, double E, double F)
{
    public static Matrix Identity => Scale(1, 1);

    /// <summary>Gets roughly the most that the transform stretches a length.</summary>
    public double Stretch => Math.Max(new Point(A, B).Length, new Point(C, D).Length);

    public Matrix? Inverse => (A * D) - (B * C) is var det && det != 0
        ? new Matrix(D / det, -B / det, -C / det, A / det, ((C * F) - (D * E)) / det, ((B * E) - (A * F)) / det)
        : null;

    /// <summary>Applies <paramref name="inner"/> first.</summary>
    public static Matrix operator *(Matrix outer, Matrix inner) => new(
        (outer.A * inner.A) + (outer.C * inner.B),
        (outer.B * inner.A) + (outer.D * inner.B),
        (outer.A * inner.C) + (outer.C * inner.D),
        (outer.B * inner.C) + (outer.D * inner.D),
        (outer.A * inner.E) + (outer.C * inner.F) + outer.E,
        (outer.B * inner.E) + (outer.D * inner.F) + outer.F);

    public static Point operator *(Matrix matrix, Point point) =>
        new((matrix.A * point.X) + (matrix.C * point.Y) + matrix.E, (matrix.B * point.X) + (matrix.D * point.Y) + matrix.F);

    public static Matrix Translate(double x, double y) => new(1, 0, 0, 1, x, y);

    public static Matrix Scale(double x, double y) => new(x, 0, 0, y, 0, 0);

    public static Matrix Rotate(double degrees)
    {
        (double cos, double sin) = Point.AtAngle(degrees);
        return new Matrix(cos, sin, -sin, cos, 0, 0);
    }

    /// <summary>The same transform with another point as its origin.</summary>
    public Matrix Around(double x, double y) => Translate(x, y) * this * Translate(-x, -y);
}
