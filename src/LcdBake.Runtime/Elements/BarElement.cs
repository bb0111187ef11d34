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

    public override void Paint(Scene scene, PaintContext context)
    {
        int length = scale.ToDots(toDouble(Shown) ?? scale.Min, vertical ? Area.Height : Area.Width);
        scene.Flatten(Area);
        scene.Pen(Area).Fill(vertical ? Area with { Y = Area.Bottom - length, Height = length } : Area with { Width = length });
    }
}
