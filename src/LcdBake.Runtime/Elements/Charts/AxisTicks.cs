namespace LcdBake.Elements.Charts;

/// <summary>The values that an axis marks: round ones, or its two ends where it has room for fewer than two of those.</summary>
internal readonly struct AxisTicks
{
    private readonly ValueScale _scale;
    private readonly long _first;
    private readonly long _step;
    private readonly int _decimals;
    private readonly int _roundCount;

    /// <summary>Finds the ticks.</summary>
    /// <param name="scale">The axis.</param>
    /// <param name="range">The same in fixed point.</param>
    /// <param name="intervals">The most steps that it has room for.</param>
    public AxisTicks(ValueScale scale, FixedRange range, int intervals)
    {
        (_scale, _decimals, _step) = (scale, range.Decimals, range.Step(intervals));
        long low = range.Low + (FixedRange.Whole(scale.Min, _decimals) is null ? 1 : 0);
        long high = range.High - (FixedRange.Whole(scale.Max, _decimals) is null ? 1 : 0);
        _first = FixedRange.RoundUp(low, _step);
        _roundCount = (int)((FixedRange.RoundDown(high, _step) - _first) / _step) + 1;
    }

    public int Count => Math.Max(2, _roundCount);

    public double this[int index] =>
        _roundCount >= 2 ? FixedRange.ToValue(_first + (index * _step), _decimals)
        : index == 0 ? _scale.Min
        : _scale.Max;

    public IEnumerable<double> Values()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }
}
