namespace LcdBake;

/// <summary>An element with a place on a screen, given in dots or in cells.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, Inherited = false)]
public abstract class PlacedAttribute : Attribute
{
    private protected PlacedAttribute()
    {
    }

    /// <summary>Gets or sets the left edge in dots.</summary>
    public int X { get; set; }

    /// <summary>Gets or sets the top edge in dots.</summary>
    public int Y { get; set; }

    /// <summary>Gets or sets the width in dots.</summary>
    public int Width { get; set; }

    /// <summary>Gets or sets the height in dots.</summary>
    public int Height { get; set; }

    /// <summary>Gets or sets the left edge in cells.</summary>
    public int Column { get; set; }

    /// <summary>Gets or sets the top edge in cells.</summary>
    public int Row { get; set; }

    /// <summary>Gets or sets the width in cells.</summary>
    public int Columns { get; set; }

    /// <summary>Gets or sets the height in cells.</summary>
    public int Rows { get; set; }
}
