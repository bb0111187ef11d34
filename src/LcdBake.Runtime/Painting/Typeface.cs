using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>Measures and paints text, in a baked font or in the built-in font.</summary>
internal abstract class Typeface
{
    /// <summary>What stands for the character before the first of a line.</summary>
    public const int None = -1;

    public abstract int LineHeight { get; }

    /// <summary>Gets the step, in dots, by which a line may be moved sideways.</summary>
    public virtual int Grid => 1;

    /// <summary>Gets the mark that ends a text which was cut short.</summary>
    public string Ellipsis => Contains('…') ? "…" : Contains('.') ? "..." : "\uFFFD";

    public abstract int Advance(int codePoint);

    /// <summary>The dots to add between two neighbouring characters.</summary>
    public virtual int Kerning(int left, int right) => 0;

    /// <summary>Whether a character takes no part in the layout.</summary>
    public virtual bool Skips(int codePoint) => CodePoints.IsInvisible(codePoint);

    /// <summary>
    /// Whether a text is one character of a right-to-left or shaped script that the font has. Icon fonts use such codes, and one
    /// character has no order to get wrong, so it is drawn.
    /// </summary>
    public virtual bool IsIcon(ReadOnlySpan<char> text) => false;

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
                return IsIcon(text);
            }
        }

        return true;
    }

    public virtual int Measure(ReadOnlySpan<char> line)
    {
        int width = 0;
        for (int index = 0, previous = None; index < line.Length;)
        {
            width += Step(ref previous, CodePoints.Read(line, ref index));
        }

        return width;
    }

    /// <summary>How far a character moves the pen after <paramref name="previous"/>, which it then replaces.</summary>
    public int Step(ref int previous, int codePoint)
    {
        if (Skips(codePoint))
        {
            return 0;
        }

        int step = Kerning(previous, codePoint) + Advance(codePoint);
        previous = codePoint;
        return step;
    }

    /// <summary>Paints one line, and returns the x that follows it.</summary>
    public virtual int Draw(Scene scene, in Pen pen, ReadOnlySpan<char> line, int x, int y)
    {
        for (int index = 0, previous = None; index < line.Length;)
        {
            if (CodePoints.Read(line, ref index) is var codePoint && !Skips(codePoint))
            {
                x += Kerning(previous, codePoint);
                x += Draw(scene, pen, codePoint, x, y);
                previous = codePoint;
            }
        }

        return x;
    }

    /// <summary>Paints one character, and returns its advance.</summary>
    public abstract int Draw(Scene scene, in Pen pen, int codePoint, int x, int y);

    protected abstract bool Contains(int codePoint);
}
