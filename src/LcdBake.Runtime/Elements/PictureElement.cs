using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements;

internal sealed class PictureElement(int x, int y, BakedImage image) : ScreenElement(new Rect(x, y, image.Width, image.Height))
{
    public override string Kind => "Picture";

    /// <summary>Paints a picture, light dots too, at the top left of an area.</summary>
    public static void Paint(Scene scene, Rect area, BakedImage image)
    {
        scene.Flatten(area);
        image.Draw(scene.Ink, area.Intersect(scene.Clip), area.X, area.Y);
    }

    public override void Paint(Scene scene, PaintContext context) => Paint(scene, Area, image);
}
