namespace LcdBake;

/// <summary>A rectangle on a screen.</summary>
/// <example>
/// <code>
/// [Screen, Box(0, 0, 240, 128, Radius = 6)]
/// public partial class HomeScreen;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class BoxAttribute : ElementAttribute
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

    /// <summary>Gets or sets whether the box is solid. The default is false: an outline.</summary>
    public bool Fill { get; set; }

    /// <summary>Gets or sets the radius of the corners. The default is 0.</summary>
    public int Radius { get; set; }
}
