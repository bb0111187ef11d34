using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements.Focus;

/// <summary>What rows, fields and buttons have in common when they are highlighted or disabled.</summary>
internal static class FocusLook
{
    /// <summary>The typeface for light text on a bar. The built-in font would touch the top of a bar that starts with its line.</summary>
    public static Typeface FaceOnBar(PaintContext context, BakedFont? font, bool startsWithLine) =>
        font is null && startsWithLine ? context.CompactCellFace : context.Face(font);

    /// <summary>Clears every fourth dot. That looks grey, and unlike a chequerboard it leaves small text legible.</summary>
    public static void Fade(Scene scene, Rect area)
    {
        scene.Flatten(area);
        Pen pen = scene.Pen(area, ink: false);
        for (int y = pen.Clip.Y; y < pen.Clip.Bottom; y++)
        {
            for (int x = (pen.Clip.X & ~3) + (2 * (y & 1)); x < pen.Clip.Right; x += 4)
            {
                pen.Dot(x, y);
            }
        }
    }
}
