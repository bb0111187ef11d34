using System.Globalization;
using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>An open edit as of the last commit, and how it is painted in a row or a field.</summary>
internal sealed class EditView
{
    /// <summary>The dots on each side of marked text in a baked font, and of the text in a window.</summary>
    public const int Margin = 2;

    private readonly MarkedText _text = new();
    private ValueEditor? _editor;

    public bool IsOpen => _editor is not null;

    public bool IsKnob { get; private set; }

    public ReadOnlySpan<char> Text => _text.Text;

    /// <summary>Copies the state of a control's edit, if it has one.</summary>
    public void Commit(ValueControl? control, Typeface face, CultureInfo culture)
    {
        _editor = control is { IsEditing: true } ? control.Editor : null;
        _editor?.Format(_text, face, culture);
        IsKnob = _editor?.IsKnob == true;
    }

    /// <summary>Paints the text with its marked part light on dark.</summary>
    /// <param name="scene">Where to paint.</param>
    /// <param name="bar">The whole row or field.</param>
    /// <param name="line">The line box of the text, and where the text sits in it.</param>
    /// <param name="faces">The typeface, and the one for light text.</param>
    /// <param name="inWindow">Whether the bar is dark, so that the text needs a light window. A text is not marked as a whole
    /// there.</param>
    public void Paint(Scene scene, Rect bar, TextRegion line, (Typeface Dark, Typeface Light) faces, bool inWindow)
    {
        (Typeface face, Rect box) = (faces.Dark, line.TextArea);
        Shorten(face, box.Width);
        bool hasMark = !inWindow || _text.Marked.Length < _text.Text.Length;
        bool isBaked = line.Font is not null;
        int margin = hasMark && isBaked ? Margin : 0;
        (int before, int marked) = (face.Measure(_text.BeforeMark), face.Measure(_text.Marked) + (2 * margin));
        int width = before + marked + face.Measure(_text.AfterMark);
        int x = box.X + Indent(box.Width - width, line.Align, face.Grid);
        if (inWindow)
        {
            // The bar stays as a frame. One line of the built-in font leaves room only for its lower side.
            int side = isBaked ? 1 : 0;
            int top = isBaked || box.Y > bar.Y ? 1 : 0;
            var inside = new Rect(bar.X + side, bar.Y + top, bar.Width - (2 * side), bar.Height - top - 1);
            scene.Cover((inside with { X = x - Margin, Width = width + (2 * Margin) }).Intersect(inside), ink: false);
        }

        Pen pen = scene.Pen(bar);
        face.Draw(scene, pen, _text.BeforeMark, x, box.Y);
        face.Draw(scene, pen, _text.AfterMark, x + before + marked, box.Y);
        if (hasMark)
        {
            // Built-in glyphs end at the right edge of their cell, so the mark takes one more dot there.
            Rect mark = (bar with { X = x + before, Width = marked + (isBaked ? 0 : 1) }).Intersect(bar);
            scene.Cover(mark, ink: true);
            (face, pen) = (faces.Light, scene.Pen(mark, ink: false));
        }

        face.Draw(scene, pen, _text.Marked, x + before + margin, box.Y);
    }

    /// <summary>The margins of a mark can make a text too wide. It then sticks out on both sides.</summary>
    private static int Indent(int spare, TextAlign align, int grid) => align switch
    {
        _ when spare < 0 => -(-spare / 2),
        TextAlign.Right => spare / grid * grid,
        TextAlign.Center => spare / grid / 2 * grid,
        _ => 0,
    };

    /// <summary>A number that does not fit becomes <c>#</c>s, since a cut number is a wrong number. An item is cut.</summary>
    private void Shorten(Typeface face, int width)
    {
        if (face.Measure(_text.Text) <= width)
        {
            return;
        }

        if (!_editor!.CutsText)
        {
            _text.Fill('#', Math.Max(1, width / Math.Max(1, face.Advance('#'))));
            return;
        }

        _text.Cut(new TextBlock(default, face).Head(_text.Text, width - face.Measure(face.Ellipsis.AsSpan())).Length, face.Ellipsis);
    }
}
