using LcdBake.CompilerServices;
using LcdBake.Drawing;

namespace LcdBake.Painting;

internal sealed class BarElement<T>(Rect area, double min, double max, bool vertical, Func<T, double?> toDouble)
    : LiveElement<T>(area, default!)
{
    internal override void Paint(Scene scene, PaintContext context, Rect part)
    {
        int full = vertical ? Area.Height : Area.Width;

        // Multiplied before it is divided, so that whole numbers land exactly on the half that they round up from.
        double dots = ((toDouble(Value) ?? min) - min) * full / (max - min);
        int length = dots > 0 ? (int)Math.Round(Math.Min(dots, full), MidpointRounding.AwayFromZero) : 0;
        scene.Pen(Area).Fill(vertical ? Area with { Y = Area.Bottom - length, Height = length } : Area with { Width = length });
    }
}
