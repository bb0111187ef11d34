using LcdBake.Drawing;

namespace LcdBake.Elements.Charts;

/// <summary>A chart's options, and where its parts go. The compiler, the runtime and the export all read this.</summary>
/// <param name="Area">Its box.</param>
/// <param name="Scale">The range that it starts with.</param>
/// <param name="Style">How its first series is drawn.</param>
/// <param name="Sweeps">Whether new samples overwrite old ones from the left.</param>
internal sealed record ChartLayout(Rect Area, ValueScale Scale, ChartStyle Style, bool Sweeps)
{
    public const int MostSeries = 3;

    /// <summary>The dots of a tick. The lines of the axes are the plot's first column and bottom row.</summary>
    public const int TickLength = 2;

    /// <summary>The dots from the plot to a label: a tick and a gap.</summary>
    public const int AxisDepth = TickLength + 1;

    /// <summary>A grid line has one dot in this many.</summary>
    public const int GridPitch = 4;

    /// <summary>How far from zero a range may reach in C, in fixed point, so that 32 bits hold it with its margins.</summary>
    public const int MostUnits = 500_000_000;

    public int Series { get; init; } = 1;

    public bool HasGrid { get; init; }

    public bool IsAutoRange { get; init; }

    /// <summary>Gets which ends of <see cref="Scale"/> an automatic range always includes.</summary>
    public (bool Min, bool Max) Pins { get; init; }

    /// <summary>Gets the labels of the values, if it has an axis.</summary>
    public ScaleLabels? Labels { get; init; }

    /// <summary>Gets the dots that those labels may take.</summary>
    public int LabelWidth { get; init; }

    /// <summary>Gets what the columns stand for, if they are marked.</summary>
    public HorizontalAxis? Across { get; init; }

    /// <summary>Gets the part of the box that holds the samples. The labels of its top and bottom rows reach beyond it.</summary>
    public Rect Plot
    {
        get
        {
            if (Labels is null)
            {
                return Area;
            }

            int left = LabelWidth + AxisDepth;
            int below = Across is null ? Labels.BelowMiddle : AcrossDepth + Labels.LineHeight;
            return new Rect(Area.X + left, Area.Y + Labels.Middle, Area.Width - left, Area.Height - Labels.Middle - below);
        }
    }

    /// <summary>Gets the dots from the plot down to the labels of the horizontal axis, which stay clear of the lowest value's.</summary>
    public int AcrossDepth => Math.Max(AxisDepth, Labels?.BelowMiddle ?? 0);

    /// <summary>Gets the number of blank columns ahead of a sweep, which show where it is.</summary>
    public int SweepGap => Sweeps ? Math.Min(4, Plot.Width / 8) : 0;

    /// <summary>Gets the most steps between ticks that leave half a line between their labels.</summary>
    public int Intervals => Math.Max(1, (Plot.Height - 1) / Math.Max(2, 3 * (Labels?.LineHeight ?? LcdPanel.CellHeight) / 2));

    /// <summary>Gets the decimals of its values in fixed point.</summary>
    public int Decimals => Math.Max(
        Scale.Magnitude * Math.Pow(10, Scale.Decimals) > MostUnits ? Scale.Decimals - 1 : Scale.Decimals,
        Math.Max(0, Labels?.Decimals ?? 0));

    public FixedRange ToFixed(double min, double max) => FixedRange.Of(min, max, Decimals, Labels?.Decimals);

    public AxisTicks TicksOf(ValueScale range) => new(range, ToFixed(range.Min, range.Max), Intervals);
}

/// <summary>The horizontal axis of a chart, which never changes.</summary>
/// <param name="Scale">The values of the first and the last column.</param>
/// <param name="Labels">Their font and format.</param>
/// <param name="Intervals">The most steps between ticks.</param>
internal sealed record HorizontalAxis(ValueScale Scale, ScaleLabels Labels, int Intervals)
{
    public AxisTicks Ticks =>
        new(Scale, FixedRange.Of(Scale.Min, Scale.Max, Math.Max(Scale.Decimals, Labels.Decimals ?? 0), Labels.Decimals), Intervals);
}
