using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>A bar, for tools that do not know the type of its value.</summary>
internal interface IBarElement
{
    ValueScale Scale { get; }

    bool IsVertical { get; }
}

internal sealed class BarElement<T>(Rect area, ValueScale scale, bool vertical, Func<T, double?> toDouble)
    : ValueElement<T>(area, default!), IBarElement
{
    public override string Kind => "Bar";

    public ValueScale Scale => scale;

    public bool IsVertical => vertical;

    /// <summary>Gets the value that it grows from.</summary>
    public double Origin { get; init; } = scale.Min;

    public override void Paint(Scene scene, PaintContext context)
    {
        int full = vertical ? Area.Height : Area.Width;
        int origin = scale.ToDots(Origin, full);
        int end = toDouble(Shown) is { } value && !double.IsNaN(value) ? scale.ToDots(value, full) : origin;
        (int from, int length) = (Math.Min(origin, end), Math.Abs(end - origin));
        scene.Flatten(Area);
        scene.Pen(Area).Fill(
            vertical ? Area with { Y = Area.Bottom - from - length, Height = length } : Area with { X = Area.X + from, Width = length });
    }
}
