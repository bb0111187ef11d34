namespace LcdBake;

/// <summary>Shows a numeric partial property as a solid bar, rounded to the nearest dot.</summary>
/// <remarks>By default it is one cell thick, and reaches to the right edge, or to the bottom edge if it is vertical.</remarks>
/// <example>
/// <code>
/// [Bar(X = 8, Y = 52, Width = 200, Height = 8, Max = 100)] public partial int Load { get; set; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class BarAttribute : PlacedAttribute
{
    /// <summary>Gets or sets the value of an empty bar. The default is 0.</summary>
    public double Min { get; set; }

    /// <summary>Gets or sets the value of a full bar. The default is 100.</summary>
    public double Max { get; set; } = 100;

    /// <summary>Gets or sets the value that the bar grows from, in either direction. The default is <see cref="Min"/>.</summary>
    public double Origin { get; set; }

    /// <summary>Gets or sets whether the bar grows from the bottom. By default it grows from the left.</summary>
    public bool Vertical { get; set; }

    /// <summary>Gets or sets the value that <c>lcdbake preview</c> shows. The default is the type's default.</summary>
    public object? Sample { get; set; }
}
