namespace LcdBake.Elements.Charts;

/// <summary>Picks a round range for a chart's samples. It grows at once, and shrinks only by half or more, so it seldom changes.</summary>
internal static class AutoRange
{
    /// <summary>The samples between two looks at whether the range can shrink.</summary>
    public const int ReviewPeriod = 16;

    /// <summary>With fewer, rounding to a step would leave most of a low chart empty.</summary>
    public const int FewestIntervals = 4;

    /// <summary>The range to show.</summary>
    /// <param name="layout">The chart.</param>
    /// <param name="current">Its range so far.</param>
    /// <param name="needed">The lowest and highest of its samples and pinned ends.</param>
    /// <param name="stays">Whether each of those is a pinned end, which is kept as it is.</param>
    public static ValueScale Fit(ChartLayout layout, ValueScale current, ValueScale needed, (bool Min, bool Max) stays)
    {
        FixedRange range = layout.ToFixed(needed.Min, needed.Max);
        long margin = Margin(range);

        // The margin never crosses zero, so what cannot be negative is not given room to be.
        long low = stays.Min ? range.Low : Math.Max(range.Low - margin, range.Low >= 0 ? 0 : long.MinValue);
        long high = stays.Max ? range.High : Math.Min(range.High + margin, range is { Low: < 0, High: <= 0 } ? 0 : long.MaxValue);
        long step = (range with { Low = low, High = high }).Step(Math.Max(layout.Intervals, FewestIntervals));
        double min = stays.Min ? needed.Min : FixedRange.ToValue(FixedRange.RoundDown(low, step), range.Decimals);
        double max = stays.Max ? needed.Max : FixedRange.ToValue(FixedRange.RoundUp(high, step), range.Decimals);

        const double Half = 0.5 + 1e-10;
        bool isOutgrown = needed.Min < current.Min || needed.Max > current.Max;
        return min < max && (isOutgrown || max - min <= (current.Max - current.Min) * Half)
            ? new ValueScale(Math.Min(min, needed.Min), Math.Max(max, needed.Max)) { IsExact = true }
            : current;
    }

    /// <summary>The room for the next samples. A flat line has no spread to go by, so its value stands in.</summary>
    private static long Margin(FixedRange range) =>
        range.Low < range.High ? (range.High - range.Low) / 8
        : range.Low != 0 ? (Math.Abs(range.Low) / 16) + 1
        : (long)Math.Pow(10, Math.Max(0, Math.Min(range.Decimals, 9)));
}
