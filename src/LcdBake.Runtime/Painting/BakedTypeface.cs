using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>Text in a <see cref="BakedFont"/>: dots at any position.</summary>
internal sealed class BakedTypeface(BakedFont font) : Typeface
{
    public override int LineHeight => font.Ascent + font.Descent;

    public override int Advance(int codePoint) => font.Advance(Scripts.Drawable(codePoint));

    public override int Overhang(ReadOnlySpan<char> text)
    {
        int overhang = 0;
        for (int index = 0; index < text.Length;)
        {
            int codePoint = Scripts.Drawable(CodePoints.Read(text, ref index));
            Rect ink = font.InkBounds(codePoint);
            int sideways = Math.Max(-ink.X, ink.Right - font.Advance(codePoint));
            overhang = Math.Max(overhang, Math.Max(sideways, Math.Max(-ink.Y, ink.Bottom - LineHeight)));
        }

        return overhang;
    }

    public override int Draw(Scene scene, in Pen pen, int codePoint, int x, int y) => font.Draw(pen, Scripts.Drawable(codePoint), x, y);

    protected override bool Contains(int codePoint) => Scripts.Drawable(codePoint) == codePoint && font.Contains(codePoint);
}
