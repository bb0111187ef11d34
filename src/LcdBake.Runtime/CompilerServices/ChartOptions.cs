using System.ComponentModel;
using LcdBake.Elements;
using LcdBake.Elements.Charts;

namespace LcdBake.CompilerServices;

/// <summary>What a chart has besides one series in a fixed range. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChartOptions
{
    /// <summary>Gets the number of series.</summary>
    public int Series { get; init; } = 1;

    /// <summary>Gets whether it has a grid.</summary>
    public bool Grid { get; init; }

    /// <summary>Gets which ends an automatic range always includes; null for a fixed range.</summary>
    public (bool KeepsMin, bool KeepsMax)? AutoRange { get; init; }

    /// <summary>Gets the font of its labels, or null for the built-in font.</summary>
    public BakedFont? Font { get; init; }

    /// <summary>Gets the labels of the values; null for no axes.</summary>
    public (string Format, int Width)? Labels { get; init; }

    /// <summary>Gets the horizontal axis, if that has ticks.</summary>
    public (double Min, double Max, string Format, int Intervals)? Across { get; init; }

    internal ChartLayout AddTo(ChartLayout plain) => plain with
    {
        Scale = plain.Scale with { IsExact = true },
        Series = Series,
        HasGrid = Grid,
        IsAutoRange = AutoRange is not null,
        Pins = AutoRange ?? default,
        Labels = Labels is { } labels ? new ScaleLabels(Font, labels.Format) : null,
        LabelWidth = Labels?.Width ?? 0,
        Across = Across is var (min, max, format, intervals)
            ? new HorizontalAxis(new ValueScale(min, max) { IsExact = true }, new ScaleLabels(Font, format), intervals)
            : null,
    };
}
