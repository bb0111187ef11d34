using LcdBake.CompilerServices;
using LcdBake.Drawing;

namespace LcdBake.Painting;

/// <summary>Shows the picture for its value, or nothing for a value that has none.</summary>
internal sealed class IconElement<T>(Rect area, T[] values, BakedImage[] images) : LiveElement<T>(area, default!)
{
    internal override void Paint(Scene scene, PaintContext context, Rect part)
    {
        if (Array.IndexOf(values, Value) is >= 0 and var index)
        {
            images[index].Draw(scene.Ink, Area, Area.X, Area.Y);
        }
    }
}
