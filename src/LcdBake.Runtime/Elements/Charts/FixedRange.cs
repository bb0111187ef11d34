namespace LcdBake.Elements.Charts;

/// <summary>
/// A range in fixed point. Ticks and automatic ranges are found in whole numbers, so that C, which has no others, finds the same.
/// </summary>
/// <param name="Low">The lower end, in units.</param>
/// <param name="High">The upper end.</param>
/// <param name="Decimals">The decimals of a unit. It is negative for values too large for whole numbers.</param>
/// <param name="FinestStep">The least step between ticks, in units.</param>
internal readonly record struct FixedRange(long Low, long High, int Decimals, long FinestStep)
{
    /// <summary>Below this a double tells every whole number from its neighbours.</summary>
    private const double MostUnits = 1e14;

    /// <summary>The fewest units in a range whose ends had to be rounded.</summary>
    private const int FewestUnits = 100;

    private const int MostDecimals = 300;

    /// <summary>Converts a range, with its ends rounded outwards. It keeps the chart's decimals for all values that C can hold.</summary>
    /// <param name="min">The lower end.</param>
    /// <param name="max">The upper end.</param>
    /// <param name="decimals">The chart's decimals.</param>
    /// <param name="labelDecimals">The decimals that its labels show, if their format fixes them.</param>
    public static FixedRange Of(double min, double max, int decimals, int? labelDecimals)
    {
        double size = Math.Max(Math.Abs(min), Math.Abs(max));
        while (ToUnits(size, decimals) > MostUnits)
        {
            decimals--;
        }

        while (labelDecimals is null && min < max && decimals < MostDecimals && ToUnits(size, decimals + 1) <= MostUnits
            && ToUnits(max - min, decimals) < FewestUnits && (Whole(min, decimals) is null || Whole(max, decimals) is null))
        {
            decimals++;
        }

        return new FixedRange(
            Whole(min, decimals) ?? (long)Math.Floor(ToUnits(min, decimals)),
            Whole(max, decimals) ?? (long)Math.Ceiling(ToUnits(max, decimals)),
            decimals,
            decimals > labelDecimals ? (long)Math.Pow(10, decimals - labelDecimals.Value) : 1);
    }

    /// <summary>A value in units, or null if it lies between two.</summary>
    public static long? Whole(double value, int decimals)
    {
        double units = ToUnits(value, decimals);
        bool isWhole = Math.Abs(units) <= MostUnits && Math.Abs(units - Math.Round(units)) <= Math.Abs(units) * 1e-14;
        return isWhole ? (long)Math.Round(units) : null;
    }

    public static double ToValue(long units, int decimals) =>
        decimals < 0 ? units * Math.Pow(10, -decimals) : units / Math.Pow(10, decimals);

    /// <summary>The highest multiple of a step that is not above a number.</summary>
    public static long RoundDown(long units, long step) => units - (((units % step) + step) % step);

    public static long RoundUp(long units, long step) => -RoundDown(-units, step);

    /// <summary>The least step of 1, 2 or 5 times a power of ten that crosses the range in some intervals.</summary>
    public long Step(int intervals)
    {
        long step = FinestStep;
        for (int index = 0; step * intervals < High - Low; index++)
        {
            step = index % 3 == 1 ? step / 2 * 5 : step * 2;
        }

        return step;
    }

    private static double ToUnits(double value, int decimals) =>
        decimals < 0 ? value / Math.Pow(10, -decimals) : value * Math.Pow(10, decimals);
}
