namespace LcdBake.Assets.Fonts.Outlines;

/// <summary>Fixed-point arithmetic as TrueType defines it: distances in 64ths of a dot, and scales in 65,536ths.</summary>
internal static class Fixed
{
    public const int Dot = 64;
    public const int Half = Dot / 2;
    public const int UnitScale = 1 << 16;

    public static int Floor(int distance) => distance & -Dot;

    public static int Ceiling(int distance) => Floor(distance + Dot - 1);

    public static int Round(int distance) => Floor(distance + Half);

    public static int Scale(int value, int scale) => MultiplyDivide(value, scale, UnitScale);

    /// <summary>Gives a * b / c, with halves rounded away from zero. The divisor must not be zero.</summary>
    public static int MultiplyDivide(long a, long b, long c)
    {
        long product = a * b;
        long half = Math.Abs(c) / 2;
        return (int)((product < 0 ? product - half : product + half) / c);
    }
}
