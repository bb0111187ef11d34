using LcdBake.Drawing;
using LcdBake.Elements.Focus;
using LcdBake.Painting;

namespace LcdBake.Elements.Controls;

/// <summary>How a button looks: a frame around its caption or picture, or brackets where there is no room for one.</summary>
/// <param name="Area">Its box.</param>
/// <param name="Font">The font of its caption; null for the built-in font.</param>
/// <param name="Picture">What it shows in place of a caption.</param>
internal sealed record ButtonFace(Rect Area, BakedFont? Font, BakedImage? Picture)
{
    /// <summary>The dots that a frame takes on each side, with the gap inside it.</summary>
    public const int FrameMargin = 2;

    /// <summary>The same for a bracket.</summary>
    public const int BracketMargin = 4;

    private const int Radius = 2;

    /// <summary>Paints the button. With the focus it is light on dark.</summary>
    public void Paint(Scene scene, PaintContext context, string caption, bool hasFocus)
    {
        Typeface face = context.Face(Font);
        (int width, int height) = Picture is null ? (face.Measure(caption.AsSpan()), face.LineHeight) : (Picture.Width, Picture.Height);

        // An odd spare dot goes above the line, as in a row.
        var content = new Rect(Area.X + ((Area.Width - width) / 2), Area.Y + ((Area.Height - height + 1) / 2), width, height);
        bool hasFrame = Math.Min(Area.Width - width, Area.Height - height) >= 2 * FrameMargin;
        scene.Flatten(Area);
        if (hasFrame || hasFocus)
        {
            Shapes.Box(scene.Pen(Area), Area.X, Area.Y, Area.Width, Area.Height, hasFrame ? Radius : 0, fill: hasFocus);
        }
        else if (Area.Width - width >= 2 * BracketMargin)
        {
            PaintBracket(scene.Pen(Area), Area.X + 1, Area.X + 2);
            PaintBracket(scene.Pen(Area), Area.Right - 2, Area.Right - 3);
        }

        if (Picture is null)
        {
            if (hasFocus)
            {
                face = FocusLook.FaceOnBar(context, Font, content.Y == Area.Y);
            }

            face.Draw(scene, scene.Pen(Area, ink: !hasFocus), caption.AsSpan(), content.X, content.Y);
            return;
        }

        PictureElement.Paint(scene, content, Picture);
        if (hasFocus)
        {
            scene.Invert(content);
        }
    }

    /// <summary>It leaves a dot free beside and below it, so that it does not join that of a neighbouring button.</summary>
    private void PaintBracket(in Pen pen, int upright, int tips)
    {
        pen.Fill(new Rect(upright, Area.Y, 1, Area.Height - 1));
        pen.Dot(tips, Area.Y);
        pen.Dot(tips, Area.Bottom - 2);
    }
}
