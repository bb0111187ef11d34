namespace LcdBake;

/// <summary>A straight line on a screen, both ends included.</summary>
/// <example>
/// <code>
/// [Screen, Line(0, 9, 239, 9)]
/// public partial class HomeScreen;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class LineAttribute : ElementAttribute
{
    /// <summary>Draws a line.</summary>
    /// <param name="x1">The x of one end.</param>
    /// <param name="y1">The y of that end.</param>
    /// <param name="x2">The x of the other end.</param>
    /// <param name="y2">The y of the other end.</param>
    public LineAttribute(int x1, int y1, int x2, int y2)
    {
        X1 = x1;
        Y1 = y1;
        X2 = x2;
        Y2 = y2;
    }

    /// <summary>Gets the x of one end.</summary>
    public int X1 { get; }

    /// <summary>Gets the y of that end.</summary>
    public int Y1 { get; }

    /// <summary>Gets the x of the other end.</summary>
    public int X2 { get; }

    /// <summary>Gets the y of the other end.</summary>
    public int Y2 { get; }
}
