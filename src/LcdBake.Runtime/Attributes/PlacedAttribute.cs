namespace LcdBake;

/// <summary>An element with a place on a screen, given in dots or in cells.</summary>
/// <example>
/// <code>
/// [Label("In cells", Column = 2, Row = 1), Label("In dots", X = 16, Y = 24)]
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, Inherited = false)]
public abstract class PlacedAttribute : ElementAttribute
{
    private protected PlacedAttribute()
    {
    }

    /// <summary>Gets or sets the left edge in dots. The default is 0.</summary>
    public int X { get; set; }

    /// <summary>Gets or sets the top edge in dots. The default is 0.</summary>
    public int Y { get; set; }

    /// <summary>Gets or sets the width in dots. The default depends on the element.</summary>
    public int Width { get; set; }

    /// <summary>Gets or sets the height in dots. The default depends on the element.</summary>
    public int Height { get; set; }

    /// <summary>Gets or sets the left edge in cells, in place of <see cref="X"/>.</summary>
    public int Column { get; set; }

    /// <summary>Gets or sets the top edge in cells, in place of <see cref="Y"/>.</summary>
    public int Row { get; set; }

    /// <summary>Gets or sets the width in cells, in place of <see cref="Width"/>.</summary>
    public int Columns { get; set; }

    /// <summary>Gets or sets the height in cells, in place of <see cref="Height"/>.</summary>
    public int Rows { get; set; }
}
