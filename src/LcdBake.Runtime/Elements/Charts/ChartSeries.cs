namespace LcdBake.Elements.Charts;

/// <summary>The samples of one series: a ring with a value for each column. NaN is a gap.</summary>
internal sealed class ChartSeries
{
    private readonly ChartLayout _layout;
    private readonly double[] _values;
    private readonly int _sweepGap;
    private int _next;

    public ChartSeries(ChartLayout layout)
    {
        (_layout, _sweepGap) = (layout, layout.SweepGap);
        _values = new double[layout.Plot.Width];
        Clear();
    }

    /// <summary>Gets whether it was set as a whole, and has had no sample since.</summary>
    public bool IsCurve { get; private set; }

    public ReadOnlySpan<double> Values => _values;

    public double ValueAt(int column) => _values[_layout.Sweeps ? column : (column + _next) % _values.Length];

    public void Clear()
    {
        _values.AsSpan().Fill(double.NaN);
        (_next, IsCurve) = (0, false);
    }

    public void Add(double value)
    {
        // A curve stays in place while the other series go on.
        if (IsCurve && double.IsNaN(value))
        {
            return;
        }

        _values[(_next + _sweepGap) % _values.Length] = double.NaN;
        _values[_next] = value;
        (_next, IsCurve) = ((_next + 1) % _values.Length, false);
    }

    /// <summary>Spreads any number of values over the columns.</summary>
    public void SetCurve(IReadOnlyList<double> values)
    {
        Clear();
        int count = values.Count;
        int decimals = _layout.Decimals;
        for (int column = 0; count > 0 && column < _values.Length; column++)
        {
            _values[column] = count > _values.Length ? Peak(values, column) : Interpolate(values, column, decimals);
        }

        IsCurve = count > 0;
    }

    /// <summary>Of the values that share a column, the farthest from the column before, so that no spike is lost.</summary>
    private double Peak(IReadOnlyList<double> values, int column)
    {
        const double ClearlyMore = 1 + 1e-10;
        double before = column > 0 ? _values[column - 1] : double.NaN;
        double peak = double.NaN;
        int end = (int)((column + 1L) * values.Count / _values.Length);
        for (int index = (int)((long)column * values.Count / _values.Length); index < end; index++)
        {
            if (double.IsNaN(peak) || Math.Abs(values[index] - before) > Math.Abs(peak - before) * ClearlyMore)
            {
                peak = values[index];
            }
        }

        return peak;
    }

    private double Interpolate(IReadOnlyList<double> values, int column, int decimals)
    {
        int parts = Math.Max(1, _values.Length - 1);
        int index = Math.DivRem(column * (values.Count - 1), parts, out int part);
        if (part == 0)
        {
            return values[index];
        }

        // Between values that C can hold, the result is cut to fixed point as it is there.
        (double from, double to) = (values[index], values[index + 1]);
        return (FixedRange.Whole(from, decimals), FixedRange.Whole(to, decimals)) is ({ } first, { } last)
            ? FixedRange.ToValue(first + ((last - first) * part / parts), decimals)
            : (from * (parts - part) / parts) + (to * part / parts);
    }
}
