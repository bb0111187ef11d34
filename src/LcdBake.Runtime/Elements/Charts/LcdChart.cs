using LcdBake.Elements;
using LcdBake.Elements.Charts;
using LcdBake.Threading;

namespace LcdBake;

/// <summary>A chart with one sample of each series in each column of dots, declared with <see cref="ChartAttribute"/>.</summary>
/// <remarks>Its members never touch the bus, and may be used from any thread.</remarks>
public sealed class LcdChart
{
    /// <summary>A sample beyond this is drawn at the edge, like an infinite one, since the span of a range must be finite.</summary>
    private const double Largest = 1e300;

    private readonly ChartLayout _layout;
    private readonly ChangeFlag _changes;
    private readonly ChartSeries[] _series;

    /// <summary>The range that was declared or set, and which of its ends an automatic range must include.</summary>
    private (ValueScale Scale, (bool Min, bool Max) Pins) _given;
    private ValueScale _range;
    private int _samplesUntilReview;

    internal LcdChart(ChartLayout layout, ChangeFlag changes)
    {
        (_layout, _changes, Capacity) = (layout, changes, layout.Plot.Width);
        (_given, _range) = ((layout.Scale, layout.Pins), layout.Scale);
        _series = [.. Enumerable.Range(0, layout.Series).Select(_ => new ChartSeries(layout))];
    }

    /// <summary>Gets how many samples the chart is wide. An axis takes some columns of its box.</summary>
    public int Capacity { get; }

    /// <summary>Gets the value of the bottom row.</summary>
    public double Min => Range.Min;

    /// <summary>Gets the value of the top row.</summary>
    public double Max => Range.Max;

    /// <summary>Gets the number of blank columns ahead of a sweep, which show where it is.</summary>
    internal int SweepGap => _layout.SweepGap;

    internal ValueScale Range
    {
        get
        {
            lock (_changes.Gate)
            {
                return _range;
            }
        }
    }

    /// <summary>Adds a sample. One outside the chart's range is drawn at its edge, and NaN leaves a gap.</summary>
    /// <remarks>Any other series gets a gap, unless it holds a curve from <see cref="SetSeries"/>, which stays in place.</remarks>
    /// <param name="value">The sample.</param>
    public void Add(double value) => Append([value]);

    /// <summary>Adds a sample to each of two series. NaN leaves a gap, or leaves a curve as it is.</summary>
    /// <param name="first">The sample of the solid series.</param>
    /// <param name="second">The sample of the dotted series.</param>
    /// <exception cref="InvalidOperationException">The chart has one series.</exception>
    public void Add(double first, double second) => Append([first, second]);

    /// <summary>Adds a sample to each of three series. NaN leaves a gap, or leaves a curve as it is.</summary>
    /// <param name="first">The sample of the solid series.</param>
    /// <param name="second">The sample of the dotted series.</param>
    /// <param name="third">The sample of the dashed series.</param>
    /// <exception cref="InvalidOperationException">The chart has fewer than three series.</exception>
    public void Add(double first, double second, double third) => Append([first, second, third]);

    /// <summary>Replaces a series by a curve across the whole width, which stays in place while the others get samples.</summary>
    /// <param name="index">The series, from 0.</param>
    /// <param name="values">Any number of evenly spaced values. Few are joined by straight lines, and many keep their peaks.</param>
    /// <exception cref="ArgumentOutOfRangeException">The chart has no such series.</exception>
    /// <exception cref="ArgumentNullException"><paramref name="values"/> is null.</exception>
    public void SetSeries(int index, IReadOnlyList<double> values)
    {
        _ = values ?? throw new ArgumentNullException(nameof(values));
        if ((uint)index >= (uint)_series.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(index), index, $"The chart has {_series.Length} series, counted from 0.");
        }

        lock (_changes.Gate)
        {
            _series[index].SetCurve(values);
            Review();
            _changes.Set();
        }
    }

    /// <summary>Changes the range, and draws the samples again in it. An automatic range then always includes this one.</summary>
    /// <param name="min">The value of the bottom row.</param>
    /// <param name="max">The value of the top row.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range is empty or not finite.</exception>
    public void SetRange(double min, double max)
    {
        if (max - min is not (> 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(max), max, "A chart's max must be a finite number above its min.");
        }

        lock (_changes.Gate)
        {
            _range = new ValueScale(min, max) { IsExact = true };
            (_given, _samplesUntilReview) = ((_range, (true, true)), 0);
            _changes.Set();
        }
    }

    /// <summary>Removes all samples and curves. A sweep starts again at the left, and an automatic range from where it began.</summary>
    public void Clear()
    {
        lock (_changes.Gate)
        {
            Array.ForEach(_series, series => series.Clear());
            (_range, _samplesUntilReview) = (_given.Scale, 0);
            _changes.Set();
        }
    }

    /// <summary>A sample, or NaN. The caller holds the lock.</summary>
    internal double ValueAt(int series, int column) => _series[series].ValueAt(column);

    private void Append(ReadOnlySpan<double> samples)
    {
        if (samples.Length > _series.Length)
        {
            throw new InvalidOperationException($"The chart has {_series.Length} series; declare it with Series = {samples.Length}.");
        }

        lock (_changes.Gate)
        {
            bool isOutside = false;
            for (int index = 0; index < _series.Length; index++)
            {
                double sample = index < samples.Length ? samples[index] : double.NaN;
                _series[index].Add(sample);
                isOutside |= sample < _range.Min || sample > _range.Max;
            }

            if (isOutside || --_samplesUntilReview <= 0)
            {
                Review();
            }

            _changes.Set();
        }
    }

    private void Review()
    {
        _samplesUntilReview = 0;
        if (!_layout.IsAutoRange || !TryFindExtremes(out double low, out double high))
        {
            return;
        }

        ((double min, double max), (bool pinsMin, bool pinsMax)) = _given;
        (bool Min, bool Max) stays = (pinsMin && min <= low, pinsMax && max >= high);
        if (pinsMin)
        {
            (low, high) = (Math.Min(low, min), Math.Max(high, min));
        }

        if (pinsMax)
        {
            (low, high) = (Math.Min(low, max), Math.Max(high, max));
        }

        _range = AutoRange.Fit(_layout, _range, new ValueScale(low, high), stays);
        _samplesUntilReview = AutoRange.ReviewPeriod;
    }

    private bool TryFindExtremes(out double low, out double high)
    {
        (low, high) = (Largest, -Largest);
        foreach (ChartSeries series in _series)
        {
            foreach (double value in series.Values)
            {
                if (Math.Abs(value) < Largest)
                {
                    (low, high) = (Math.Min(low, value), Math.Max(high, value));
                }
            }
        }

        return low <= high;
    }
}
