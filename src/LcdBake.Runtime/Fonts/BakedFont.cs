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
    /// <exception cref="ArgumentNullException"><paramref name="table"/> is null.</exception>
    /// <exception cref="NotSupportedException">The table was baked by a later version of LcdBake.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BakedFont(BakedBytes table)
    {
        _bytes = table ?? throw new ArgumentNullException(nameof(table));
        _table = new FontTable(Bytes);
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
    internal IEnumerable<int> CodePoints => _table.ListCodePoints(Bytes);

    /// <summary>Gets whether the table has any kerning pair.</summary>
    internal bool HasKerning => _table.HasKerning;

    /// <summary>Gets the kerning pairs in ascending order of their code points, each with the dots to add between the two.</summary>
    internal IReadOnlyList<(int Left, int Right, int Amount)> KerningPairs => _table.ListKerning(Bytes);

    private TableBytes Bytes => new(_bytes());

    /// <summary>Measures how far a text moves the pen.</summary>
    /// <param name="text">The text. A character that the font lacks counts as the replacement that is drawn for it.</param>
    /// <returns>The width in dots, with any kerning; of the widest line, if there are line breaks.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="text"/> is null.</exception>
    public int Measure(string text) => Measure((text ?? throw new ArgumentNullException(nameof(text))).AsSpan());

    /// <summary>Determines whether the font can draw a text without replacing any of its characters by a box.</summary>
    /// <param name="text">The text. A character counts as drawn if the font has it or a look-alike, such as <c>-</c> for <c>−</c>.</param>
    /// <returns>False if a character was not baked, or if the text has words in a right-to-left or shaped script.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="text"/> is null.</exception>
    /// <example><code>canvas.DrawText(Small.CanDraw(name) ? Small : Unicode, name, 0, 0);</code></example>
    public bool CanDraw(string text)
    {
        if (!ReferenceEquals(Scripts.Drawable(text ?? throw new ArgumentNullException(nameof(text))), text))
        {
            return false;
        }

        TableBytes bytes = Bytes;
        for (int index = 0; index < text.Length;)
        {
            int codePoint = ReadJoined(bytes, text.AsSpan(), ref index);
            if (_table.IsReplacement(bytes, codePoint, _table.Resolve(bytes, codePoint)))
            {
                return false;
            }
        }

        return true;
    }

    internal int Measure(ReadOnlySpan<char> text)
    {
        TableBytes bytes = Bytes;
        long widest = 0;
        long width = 0;
        for (int index = 0, previous = FontTable.Nothing; index < text.Length;)
        {
            bool breaks = ReadGlyph(bytes, text, ref index, ref previous, out int glyph, out int kerning);
            width = breaks ? 0 : width + kerning + _table.Advance(bytes, glyph);
            widest = Math.Max(widest, width);
        }

        return (int)Math.Min(widest, int.MaxValue);
    }

    /// <summary>The dots to add between two neighbouring characters.</summary>
    internal int Kerning(int left, int right)
    {
        TableBytes bytes = Bytes;
        return HasKerning ? _table.Kerning(bytes, _table.Resolve(bytes, left), _table.Resolve(bytes, right)) : 0;
    }

    /// <summary>Whether the table has this exact code point. Its stand-in does not count.</summary>
    internal bool Contains(int codePoint) => _table.Find(Bytes, codePoint) >= 0;

    internal int Advance(int codePoint)
    {
        TableBytes bytes = Bytes;
        return _table.Advance(bytes, _table.Resolve(bytes, codePoint));
    }

    /// <summary>The box of what is drawn for a code point, with the pen at x = 0 and the top of the line at y = 0.</summary>
    internal Rect InkBounds(int codePoint)
    {
        TableBytes bytes = Bytes;
        return _table.InkBounds(bytes, _table.Resolve(bytes, codePoint));
    }

    /// <summary>Draws one character with the top of its line at <paramref name="top"/>, and returns its advance.</summary>
    internal int Draw(in Pen pen, int codePoint, int x, int top)
    {
        TableBytes bytes = Bytes;
        int glyph = _table.Resolve(bytes, codePoint);
        _table.Draw(bytes, glyph, pen, x, top);
        return _table.Advance(bytes, glyph);
    }

    /// <summary>Draws lines of text, and returns a box inside the pen's clip that covers every dot drawn.</summary>
    internal Rect Draw(in Pen pen, ReadOnlySpan<char> text, int x, int top)
    {
        TableBytes bytes = Bytes;
        Rect drawn = default;
        int left = x;
        for (int index = 0, previous = FontTable.Nothing; index < text.Length;)
        {
            if (ReadGlyph(bytes, text, ref index, ref previous, out int glyph, out int kerning))
            {
                left = x;
                top += Ascent + Descent;
                continue;
            }

            left += kerning;
            drawn = drawn.Union(_table.Draw(bytes, glyph, pen, left, top));
            left += _table.Advance(bytes, glyph);
        }

        return drawn;
    }

    /// <summary>Reads the next glyph of a text and its kerning with the one before, and returns whether it is a line break.</summary>
    private bool ReadGlyph(TableBytes bytes, ReadOnlySpan<char> text, ref int index, ref int previous, out int glyph, out int kerning)
    {
        int codePoint = ReadJoined(bytes, text, ref index);

        // An icon font may have icons at the codes of a line break. They are drawn only as a whole text.
        glyph = codePoint is '\n' or '\r' && text.Length > 1 ? FontTable.Nothing : _table.Resolve(bytes, codePoint);
        kerning = _table.Kerning(bytes, previous, glyph);
        if (glyph != FontTable.Nothing || codePoint == '\n')
        {
            previous = glyph;
        }

        return codePoint == '\n' && glyph == FontTable.Nothing;
    }

    /// <summary>Reads a letter together with its combining marks, unless the font can only draw them apart.</summary>
    private int ReadJoined(TableBytes bytes, ReadOnlySpan<char> text, ref int index)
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
