namespace LcdBake;

/// <summary>A rectangle on a screen.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class BoxAttribute : Attribute
{
    /// <summary>Draws a rectangle.</summary>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    /// <param name="width">The width in dots.</param>
    /// <param name="height">The height in dots.</param>
    public BoxAttribute(int x, int y, int width, int height)
    {
        X = x;
        Y = y;
        Width = width;
        Height = height;
    }

    /// <summary>Gets the left edge.</summary>
    public int X { get; }

    /// <summary>Gets the top edge.</summary>
    public int Y { get; }

    /// <summary>Gets the width in dots.</summary>
    public int Width { get; }

    /// <summary>Gets the height in dots.</summary>
    public int Height { get; }

    /// <summary>Gets or sets whether the box is solid.</summary>
    public bool Fill { get; set; }

    /// <summary>Gets or sets the radius of the corners.</summary>
    public int Radius { get; set; }
}
