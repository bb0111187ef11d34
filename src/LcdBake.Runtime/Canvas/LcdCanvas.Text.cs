using System.Diagnostics.CodeAnalysis;
using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake;

[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads of DrawText differ in a required parameter.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads of DrawText differ in a required parameter.")]
public sealed partial class LcdCanvas
{
    /// <summary>Draws text, with the top left of its first line at a point.</summary>
    /// <param name="font">The font. A character that it lacks shows as a replacement glyph.</param>
    /// <param name="text">The text, which may have line breaks. Words in right-to-left or shaped scripts show as replacement
    /// glyphs.</param>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge. The baseline is <see cref="BakedFont.Ascent"/> below it.</param>
    /// <param name="ink">False to draw light dots.</param>
    /// <exception cref="ArgumentNullException"><paramref name="font"/> or <paramref name="text"/> is null.</exception>
    public void DrawText(BakedFont font, string text, int x, int y, bool ink = true) => DrawText(font, text, x, y, TextAlign.Left, ink);

    /// <summary>Draws text, with each line starting at, centred on or ending at a column.</summary>
    /// <param name="font">The font. A character that it lacks shows as a replacement glyph.</param>
    /// <param name="text">The text, which may have line breaks.</param>
    /// <param name="x">The left edge, the middle, or the column just past the right edge, such as <see cref="Width"/>.</param>
    /// <param name="y">The top edge. The baseline is <see cref="BakedFont.Ascent"/> below it.</param>
    /// <param name="align">Which of the three <paramref name="x"/> is.</param>
    /// <param name="ink">False to draw light dots.</param>
    /// <exception cref="ArgumentNullException"><paramref name="font"/> or <paramref name="text"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="align"/> is no <see cref="TextAlign"/>.</exception>
    public void DrawText(BakedFont font, string text, int x, int y, TextAlign align, bool ink = true)
    {
        _ = font ?? throw new ArgumentNullException(nameof(font));
        ReadOnlySpan<char> rest = Scripts.Drawable(text ?? throw new ArgumentNullException(nameof(text))).AsSpan();
        if (align is < TextAlign.Left or > TextAlign.Right)
        {
            throw new ArgumentOutOfRangeException(nameof(align), align, "Use TextAlign.Left, Center or Right.");
        }

        lock (_changes.Gate)
        {
            Pen pen = _surface.Pen(_surface.Clip, ink);
            Rect drawn = default;
            for (long top = y; !rest.IsEmpty; top += font.Ascent + font.Descent)
            {
                ReadOnlySpan<char> line = rest.IndexOf('\n') is >= 0 and int end ? rest[..(end + 1)] : rest;
                rest = rest[line.Length..];
                long width = align == TextAlign.Left ? 0 : font.Measure(line);
                long left = x - (align == TextAlign.Center ? (width + 1) / 2 : width);

                // A font draws a lone line break as the icon that it may have at that code, which is right only for a whole text.
                bool isBlankLine = line is ['\n' or '\r'] && text.Length > 1;
                if (!isBlankLine && left == (int)left && top == (int)top)
                {
                    drawn = drawn.Union(font.Draw(pen, line, (int)left, (int)top));
                }
            }

            Finish(drawn);
        }
    }
}
