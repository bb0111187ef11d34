using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>TrueType's round state: to the phase plus a multiple of the period, going up when within the threshold.</summary>
internal readonly record struct Rounding(int Period, int Phase, int Threshold)
{
    public static Rounding ToGrid => new(Fixed.Dot, 0, Fixed.Half);

    public static Rounding ToHalfGrid => new(Fixed.Dot, Fixed.Half, Fixed.Half);

    public static Rounding ToDoubleGrid => new(Fixed.Half, 0, Fixed.Half / 2);

    public static Rounding Down => new(Fixed.Dot, 0, 0);

    public static Rounding Up => new(Fixed.Dot, 0, Fixed.Dot - 1);

    public static Rounding Off => new(1, 0, 0);

    /// <summary>Unpacks the operand of SROUND or S45ROUND.</summary>
    public static Rounding Custom(int selector, bool isDiagonal)
    {
        // With eight more bits of fraction, for the sake of the diagonal's period, which is a dot over the root of two.
        int grid = isDiagonal ? 0x2D41 : 0x4000;
        int period = ((selector >> 6) & 3) switch { 0 => grid / 2, 2 => grid * 2, _ => grid };
        int threshold = (selector & 15) == 0 ? period - 1 : ((selector & 15) - 4) * period / 8;
        return new Rounding(period >> 8, (period * ((selector >> 4) & 3) / 4) >> 8, threshold >> 8);
    }

    /// <summary>Rounds a distance's size, and keeps its sign.</summary>
    public int Apply(int distance)
    {
        long size = (Math.Max(Math.Abs((long)distance) - Phase + Threshold, 0) / Period * Period) + Phase;
        return (int)(distance < 0 ? -size : size);
    }
}
