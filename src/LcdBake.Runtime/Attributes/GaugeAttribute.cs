namespace LcdBake;

/// <summary>Shows a numeric partial property as a dial with a needle.</summary>
/// <remarks>The dial is as large as its box allows. By default that reaches to the right and bottom edges.</remarks>
/// <example>
/// <code>
/// [Gauge(Width = 96, Height = 52, Max = 8, Ticks = 5, Format = "0")] public partial double Pressure { get; set; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class GaugeAttribute : PlacedAttribute
{
    /// <summary>Gets or sets the value at the left end of the dial. The default is 0.</summary>
    public double Min { get; set; }

    /// <summary>Gets or sets the value at the right end. The default is 100.</summary>
    public double Max { get; set; } = 100;

    /// <summary>Gets or sets the number of evenly spaced ticks, those at the two ends included, or 0 for none. The default is 5.</summary>
    public int Ticks { get; set; } = 5;

    /// <summary>Gets or sets the degrees from one end to the other, from 30 to 360. The default is 180 in a wide box, else 270.</summary>
    public int Angle { get; set; }

    /// <summary>Gets or sets the .NET format of a label at each tick. With neither it nor <see cref="Font"/>, there are none.</summary>
    public string? Format { get; set; }

    /// <summary>Gets or sets the name of a <c>[Font]</c> property for the labels. The default is the built-in font.</summary>
    public string? Font { get; set; }

    /// <summary>Gets or sets the value that <c>lcdbake preview</c> shows. The default is the type's default.</summary>
    public object? Sample { get; set; }
}
