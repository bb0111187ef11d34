using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>Text in a <see cref="BakedFont"/>: dots at any position.</summary>
internal sealed class BakedTypeface(BakedFont font) : Typeface
{
    public override int LineHeight => font.Ascent + font.Descent;

    public override int Advance(int codePoint) => font.Advance(Scripts.Drawable(codePoint));

    public override int Kerning(int left, int right) =>
        font.HasKerning && left >= 0 ? font.Kerning(Scripts.Drawable(left), Scripts.Drawable(right)) : 0;

    /// <summary>A table has a glyph for an invisible character only where that is an icon.</summary>
    public override bool Skips(int codePoint) => codePoint == '\r' || (CodePoints.IsInvisible(codePoint) && !font.Contains(codePoint));

    public override bool IsIcon(ReadOnlySpan<char> text) => TryGetIcon(text, out _);

    public override int Overhang(ReadOnlySpan<char> text)
    {
        int overhang = 0;
        for (int index = 0; index < text.Length;)
        {
            int codePoint = Scripts.Drawable(CodePoints.Read(text, ref index));
            if (TryGetIcon(text, out int icon))
            {
                codePoint = icon;
            }

            Rect ink = font.InkBounds(codePoint);
            int sideways = Math.Max(-ink.X, ink.Right - font.Advance(codePoint));
            overhang = Math.Max(overhang, Math.Max(sideways, Math.Max(-ink.Y, ink.Bottom - LineHeight)));
        }

        return overhang + (font.HasKerning ? MostKerning(text) : 0);
    }

    public override int Measure(ReadOnlySpan<char> line) => TryGetIcon(line, out int icon) ? font.Advance(icon) : base.Measure(line);

    public override int Draw(Scene scene, in Pen pen, ReadOnlySpan<char> line, int x, int y) =>
        TryGetIcon(line, out int icon) ? x + font.Draw(pen, icon, x, y) : base.Draw(scene, pen, line, x, y);

    public override int Draw(Scene scene, in Pen pen, int codePoint, int x, int y) => font.Draw(pen, Scripts.Drawable(codePoint), x, y);

    protected override bool Contains(int codePoint) => Scripts.Drawable(codePoint) == codePoint && font.Contains(codePoint);

    /// <summary>Kerning can pull a narrow glyph back past the start of its neighbour.</summary>
    private int MostKerning(ReadOnlySpan<char> text)
    {
        int most = 0;
        for (int index = 0, previous = None; index < text.Length;)
        {
            int codePoint = CodePoints.Read(text, ref index);
            (most, previous) = (Math.Max(most, -Kerning(previous, codePoint)), codePoint);
        }

        return most;
    }

    private bool TryGetIcon(ReadOnlySpan<char> text, out int codePoint)
    {
        int length = 0;
        codePoint = text.Length is 1 or 2 ? CodePoints.Read(text, ref length) : 0;
        return length == text.Length && Scripts.Drawable(codePoint) != codePoint && font.Contains(codePoint);
    }
}
