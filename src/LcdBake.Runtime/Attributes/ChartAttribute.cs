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
}
