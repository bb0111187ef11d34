namespace LcdBake;

/// <summary>
/// Makes a get-only partial property of type <c>LcdChart</c> a chart with one sample in each column of dots. By default it reaches to the
/// right and bottom edges.
/// </summary>
/// <example>
/// <code>
/// [Chart(Y = 56, Height = 48, Min = 0, Max = 3, Sweep = true)] public partial LcdChart History { get; }
///
/// lcd.Meter.History.Add(1.25);
///
/// [Chart(Series = 2, AutoRange = true, Axis = true, Grid = true, Format = "0°")] public partial LcdChart Plot { get; }
///
/// lcd.Oven.Plot.Add(measured, target);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ChartAttribute : PlacedAttribute
{
    /// <summary>Gets or sets the value of the bottom row. The default is 0.</summary>
    public double Min { get; set; }

    /// <summary>Gets or sets the value of the top row. The default is 100.</summary>
    public double Max { get; set; } = 100;

    /// <summary>Gets or sets how the samples are drawn. The default is <see cref="ChartStyle.Line"/>.</summary>
    public ChartStyle Style { get; set; }

    /// <summary>
    /// Gets or sets whether new samples overwrite old ones from left to right, which needs far fewer bus writes. By default the chart
    /// rolls to the left, with the newest sample at the right edge.
    /// </summary>
    public bool Sweep { get; set; }

    /// <summary>Gets or sets the number of series, from 1 to 3. They are solid, dotted and dashed. The default is 1.</summary>
    /// <remarks>In C a chart with no other option takes curves and a new range only if this is written, even as 1.</remarks>
    public int Series { get; set; } = 1;

    /// <summary>
    /// Gets or sets whether the range follows the samples, in round steps. It always includes a <see cref="Min"/> or <see cref="Max"/>
    /// that is written. The default is false.
    /// </summary>
    public bool AutoRange { get; set; }

    /// <summary>Gets or sets whether part of the box holds axes, with labels at round values. The default is false.</summary>
    public bool Axis { get; set; }

    /// <summary>Gets or sets whether faint lines cross the chart at the round values. The default is false.</summary>
    public bool Grid { get; set; }

    /// <summary>Gets or sets the .NET format of the labels. By default each has the decimals that it needs.</summary>
    public string? Format { get; set; }

    /// <summary>Gets or sets the name of a <c>[Font]</c> property for the labels. The default is the built-in font.</summary>
    public string? Font { get; set; }

    /// <summary>
    /// Gets or sets the dots that the labels may take. The default suits the declared range, and for an automatic one, -100 too.
    /// </summary>
    public int LabelWidth { get; set; }

    /// <summary>Gets or sets what the first column stands for on the horizontal axis. The default is 0.</summary>
    public double XMin { get; set; }

    /// <summary>Gets or sets what the last column stands for. With neither it nor <see cref="XMin"/>, that axis has no ticks.</summary>
    public double XMax { get; set; }

    /// <summary>Gets or sets the .NET format of the horizontal axis. By default each label has the decimals that it needs.</summary>
    public string? XFormat { get; set; }
}
