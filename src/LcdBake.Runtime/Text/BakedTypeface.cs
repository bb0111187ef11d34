using LcdBake.Drawing;

namespace LcdBake.Text;

/// <summary>Text in a <see cref="BakedFont"/>: dots at any position.</summary>
internal sealed class BakedTypeface(BakedFont font) : Typeface
{
    public override int LineHeight => font.Ascent + font.Descent;

    public override int Advance(int codePoint) => font.Advance(Scripts.Drawable(codePoint));

    public override int Draw(Scene scene, in Pen pen, int codePoint, int x, int y) => font.Draw(pen, Scripts.Drawable(codePoint), x, y);

    protected override bool Contains(int codePoint) => Scripts.Drawable(codePoint) == codePoint && font.Contains(codePoint);
}
