using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>An icon, for tools that do not know the type of its value.</summary>
internal interface IIconElement
{
    Array Values { get; }

    IReadOnlyList<BakedImage> Images { get; }
}

/// <summary>Shows the picture for its value, or nothing for a value that has none.</summary>
internal sealed class IconElement<T>(Rect area, T[] values, BakedImage[] images) : ValueElement<T>(area, default!), IIconElement
{
    public override string Kind => "Icon";

    public Array Values => values;

    public IReadOnlyList<BakedImage> Images => images;

    public override void Paint(Scene scene, PaintContext context)
    {
        if (Array.IndexOf(values, Shown) is >= 0 and var index)
        {
            PictureElement.Paint(scene, Area, images[index]);
        }
    }
}
