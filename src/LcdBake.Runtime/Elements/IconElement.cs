using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>Shows the picture for its value, or nothing for a value that has none.</summary>
internal sealed class IconElement<T>(Rect area, T[] values, BakedImage[] images) : ValueElement<T>(area, default!)
{
    public override string Kind => "Icon";

    public override void Paint(Scene scene, PaintContext context)
    {
        if (Array.IndexOf(values, Shown) is >= 0 and var index)
        {
            PictureElement.Paint(scene, Area, images[index]);
        }
    }
}
