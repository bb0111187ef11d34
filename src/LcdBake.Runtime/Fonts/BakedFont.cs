using System.ComponentModel;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Fonts;
using LcdBake.Text;

namespace LcdBake;

/// <summary>A font baked at build time by <see cref="FontAttribute"/>. It is immutable, and is read in place from static data.</summary>
public sealed class BakedFont
{
    private readonly BakedBytes _bytes;
    private readonly FontTable _table;

    /// <summary>Opens a baked table. For generated code.</summary>
    /// <param name="table">Returns the table.</param>
    /// <exception cref="NotSupportedException">The table was baked by a later version of LcdBake.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BakedFont(BakedBytes table)
    {
        _bytes = table ?? throw new ArgumentNullException(nameof(table));
        _table = new FontTable(table());
    }

    /// <summary>Gets the dots from the top of a line to its baseline.</summary>
    public int Ascent => _table.Ascent;

    /// <summary>Gets the dots from the baseline to the top of the next line.</summary>
    public int Descent => _table.Descent;

    /// <summary>Gets the size of the whole table: bitmaps, metrics and index.</summary>
    public int SizeInBytes => _bytes().Length;

    /// <summary>Gets the side of the square of dots that each dot of a glyph is drawn as.</summary>
    internal int Scale => _table.Scale;

    /// <summary>Gets the code points in the table, in ascending order.</summary>
    internal IEnumerable<int> CodePoints => _table.ListCodePoints(_bytes());

    /// <summary>Measures how far a text moves the pen.</summary>
    /// <param name="text">The text. A character that the font lacks counts as the replacement that is drawn for it.</param>
    /// <returns>The width in dots; of the widest line, if there are line breaks.</returns>
    public int Measure(string text) => Measure((text ?? throw new ArgumentNullException(nameof(text))).AsSpan());

    internal int Measure(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<byte> bytes = _bytes();
        long widest = 0;
        long width = 0;
        for (int index = 0; index < text.Length;)
        {
            int codePoint = ReadJoined(bytes, text, ref index);
            width = codePoint == '\n' ? 0 : width + _table.Advance(bytes, _table.Resolve(bytes, codePoint));
            widest = Math.Max(widest, width);
        }

        return (int)Math.Min(widest, int.MaxValue);
    }

    /// <summary>Whether the table has this very code point. Its stand-in does not count.</summary>
    internal bool Contains(int codePoint) => _table.Find(_bytes(), codePoint) >= 0;

    internal int Advance(int codePoint)
    {
        ReadOnlySpan<byte> bytes = _bytes();
        return _table.Advance(bytes, _table.Resolve(bytes, codePoint));
    }

    /// <summary>The box of what is drawn for a code point, with the pen at x = 0 and the top of the line at y = 0.</summary>
    internal Rect InkBounds(int codePoint)
    {
        ReadOnlySpan<byte> bytes = _bytes();
        return _table.InkBounds(bytes, _table.Resolve(bytes, codePoint));
    }

    /// <summary>Draws one character with the top of its line at <paramref name="top"/>, and returns its advance.</summary>
    internal int Draw(in Pen pen, int codePoint, int x, int top)
    {
        ReadOnlySpan<byte> bytes = _bytes();
        int glyph = _table.Resolve(bytes, codePoint);
        _table.Draw(bytes, glyph, pen, x, top);
        return _table.Advance(bytes, glyph);
    }

    /// <summary>Draws lines of text, and returns a box inside the pen's clip that covers every dot drawn.</summary>
    internal Rect Draw(in Pen pen, ReadOnlySpan<char> text, int x, int top)
    {
        ReadOnlySpan<byte> bytes = _bytes();
        Rect drawn = default;
        int left = x;
        for (int index = 0; index < text.Length;)
        {
            int codePoint = ReadJoined(bytes, text, ref index);
            if (codePoint == '\n')
            {
                left = x;
                top += Ascent + Descent;
                continue;
            }

            int glyph = _table.Resolve(bytes, codePoint);
            drawn = drawn.Union(_table.Draw(bytes, glyph, pen, left, top));
            left += _table.Advance(bytes, glyph);
        }

        return drawn;
    }

    /// <summary>Reads a letter together with its combining marks, unless the font can only draw them apart.</summary>
    private int ReadJoined(ReadOnlySpan<byte> bytes, ReadOnlySpan<char> text, ref int index)
    {
        int codePoint = Text.CodePoints.Read(text, ref index);
        while (index < text.Length
            && codePoint <= char.MaxValue
            && Compositions.TryJoin((char)codePoint, text[index], out char joined)
            && (_table.Find(bytes, joined) >= 0 || _table.Find(bytes, text[index]) < 0))
        {
            codePoint = joined;
            index++;
        }

        return codePoint;
    }
}
