namespace LcdBake;

/// <summary>
/// Makes a get-only partial property of type <c>LcdBars</c> a row of vertical bars of equal width. By default it reaches to the right and
/// bottom edges.
/// </summary>
/// <example>
/// <code>
/// [Bars(30, Y = 64, Max = 1)] public partial LcdBars Spectrum { get; }
///
/// lcd.Player.Spectrum[3] = 0.8;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class BarsAttribute : PlacedAttribute
{
    /// <summary>Declares the bars.</summary>
    /// <param name="count">The number of bars.</param>
    public BarsAttribute(int count) => Count = count;

    /// <summary>Gets the number of bars.</summary>
    public int Count { get; }

    /// <summary>Gets or sets the value of an empty bar. The default is 0.</summary>
    public double Min { get; set; }

    /// <summary>Gets or sets the value of a full bar. The default is 100.</summary>
    public double Max { get; set; } = 100;

    /// <summary>Gets or sets the dots between two bars. The default is 1.</summary>
    public int Gap { get; set; } = 1;
}
