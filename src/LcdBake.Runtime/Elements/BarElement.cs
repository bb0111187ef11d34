using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements;

internal sealed class BarElement<T>(Rect area, ValueScale scale, bool vertical, Func<T, double?> toDouble) : ValueElement<T>(area, default!)
{
    public override string Kind => "Bar";

    public override void Paint(Scene scene, PaintContext context)
    {
        int length = scale.ToDots(toDouble(Shown) ?? scale.Min, vertical ? Area.Height : Area.Width);
        scene.Flatten(Area);
        scene.Pen(Area).Fill(vertical ? Area with { Y = Area.Bottom - length, Height = length } : Area with { Width = length });
    }
}
