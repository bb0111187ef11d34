using LcdBake.CompilerServices;
using LcdBake.Drawing;

namespace LcdBake.Painting;

internal sealed class LabelElement(TextBox box, Translation[] translations) : Element
{
    internal override Translation[] Translations => translations;

    // Clipped by the panel alone: an accent or an overhang may reach out of the line box.
    internal override void Paint(Scene scene, PaintContext context) => context.Block(box).Paint(scene, Text(context), scene.Bounds);

    internal override Rect BlinkArea(PaintContext context) => box.Blink ? context.Block(box).AreaOf(Text(context)) : default;

    private ReadOnlySpan<char> Text(PaintContext context) => Translation.Pick(translations, context.Culture)[0].AsSpan();
}

internal sealed class PictureElement(int x, int y, BakedImage image) : Element
{
    internal override void Paint(Scene scene, PaintContext context)
    {
        scene.Flatten(new Rect(x, y, image.Width, image.Height));
        image.Draw(scene.Ink, scene.Bounds, x, y);
    }
}

internal sealed class LineElement(int x1, int y1, int x2, int y2) : Element
{
    internal override void Paint(Scene scene, PaintContext context) => Shapes.Line(scene.Pen(scene.Bounds), x1, y1, x2, y2);
}

internal sealed class BoxElement(Rect box, int radius, bool fill) : Element
{
    internal override void Paint(Scene scene, PaintContext context) =>
        Shapes.Box(scene.Pen(scene.Bounds), box.X, box.Y, box.Width, box.Height, radius, fill);
}
