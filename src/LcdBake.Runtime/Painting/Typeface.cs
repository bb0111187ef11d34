using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>Measures and paints text, in a baked font or in the built-in font.</summary>
internal abstract class Typeface
{
    public abstract int LineHeight { get; }

    /// <summary>Gets the step, in dots, by which a line may be moved sideways.</summary>
    public virtual int Grid => 1;

    /// <summary>Gets the mark that ends a text which was cut short.</summary>
    public string Ellipsis => Contains('…') ? "…" : Contains('.') ? "..." : "\uFFFD";

    public abstract int Advance(int codePoint);

    /// <summary>The farthest that the ink of a text reaches out of its line box, in any direction.</summary>
    public virtual int Overhang(ReadOnlySpan<char> text) => 0;

    /// <summary>Whether a character shows as itself or its stand-in, and not as the replacement glyph.</summary>
    public bool Shows(int codePoint) =>
        codePoint is ' ' or '\n'
        || CodePoints.IsInvisible(codePoint)
        || Contains(codePoint)
        || CodePoints.StandIn(codePoint) is var standIn && (standIn == ' ' || Contains(standIn));

    public bool Shows(ReadOnlySpan<char> text)
    {
        for (int index = 0; index < text.Length;)
        {
            if (!Shows(CodePoints.Read(text, ref index)))
            {
                return false;
            }
        }

        return true;
    }

    public int Measure(ReadOnlySpan<char> line)
    {
        int width = 0;
        for (int index = 0; index < line.Length;)
        {
            int codePoint = CodePoints.Read(line, ref index);
            width += CodePoints.IsInvisible(codePoint) ? 0 : Advance(codePoint);
        }

        return width;
    }

    /// <summary>Paints one line, and returns the x that follows it.</summary>
    public int Draw(Scene scene, in Pen pen, ReadOnlySpan<char> line, int x, int y)
    {
        for (int index = 0; index < line.Length;)
        {
            int codePoint = CodePoints.Read(line, ref index);
            x += CodePoints.IsInvisible(codePoint) ? 0 : Draw(scene, pen, codePoint, x, y);
        }

        return x;
    }

    /// <summary>Paints one character, and returns its advance.</summary>
    public abstract int Draw(Scene scene, in Pen pen, int codePoint, int x, int y);

    protected abstract bool Contains(int codePoint);
}
