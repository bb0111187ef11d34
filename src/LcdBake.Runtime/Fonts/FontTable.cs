using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Fonts;

/// <summary>
/// Knows where each part of a baked font lies; docs/internals.md has the format. The bytes are passed to every call, because a
/// class cannot hold a span. Libraries ship with tables inside them, so every released format must stay readable.
/// </summary>
internal sealed class FontTable
{
    public const byte PlainVersion = 1;
    public const byte KernedVersion = 2;

    // What Resolve returns in place of a glyph's number.
    public const int Nothing = -1;
    private const int Blank = -2;
    private const int HollowBox = -3;

    private readonly int _spaceAdvance;
    private readonly int _boxAdvance;
    private readonly int _runCount;
    private readonly DotContext _context;
    private readonly PackedColumn _runStarts;
    private readonly PackedColumn _runGlyphs;
    private readonly PackedColumn _advances;
    private readonly PackedColumn _lefts;
    private readonly PackedColumn _tops;
    private readonly PackedColumn _widths;
    private readonly PackedColumn _heights;
    private readonly PackedColumn _offsets;
    private readonly KerningTable? _kerning;
    private readonly int _model;

    public FontTable(TableBytes bytes)
    {
        int version = bytes.Length == 0 ? 0 : bytes[0];
        if (version is not (PlainVersion or KernedVersion))
        {
            throw new NotSupportedException(
                $"This font table has format version {version}, and this LcdBake.Runtime reads versions 1 to {TableBytes.SevenBitVersion}. "
                + "Update LcdBake.Runtime to the version of LcdBake that baked the font.");
        }

        var reader = new TableReader(bytes, 1);
        Ascent = reader.Number();
        Descent = reader.Number();
        Scale = reader.Number();
        _spaceAdvance = reader.Number();
        _boxAdvance = reader.Number();
        _context = new DotContext(reader.Number(), reader.Number(), reader.Number());
        _runCount = reader.Number();
        int glyphCount = reader.Number();
        _runStarts = reader.Column(_runCount);
        _runGlyphs = reader.Column(_runCount + 1);
        _advances = reader.Column(glyphCount);
        _lefts = reader.Column(glyphCount);
        _tops = reader.Column(glyphCount);
        _widths = reader.Column(glyphCount);
        _heights = reader.Column(glyphCount);
        _offsets = reader.Column(glyphCount);
        _kerning = version == KernedVersion ? new KerningTable(ref reader, glyphCount) : null;
        _model = reader.Position;
    }

    public int Ascent { get; }

    public int Descent { get; }

    public int Scale { get; }

    public bool HasKerning => _kerning is not null;

    /// <summary>Whether a result of <see cref="Resolve"/> is the replacement for a character that the table lacks.</summary>
    public bool IsReplacement(TableBytes bytes, int codePoint, int glyph) =>
        glyph == HollowBox || (glyph >= 0 && codePoint != CodePoints.Replacement && glyph == Find(bytes, CodePoints.Replacement));

    /// <summary>The number of a code point's glyph, or a negative number. A binary search over runs of consecutive code points.</summary>
    public int Find(TableBytes bytes, int codePoint)
    {
        int low = 0;
        for (int high = _runCount; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = _runStarts.Get(bytes, middle) <= codePoint ? (middle + 1, high) : (low, middle);
        }

        if (low == 0)
        {
            return Nothing;
        }

        int step = codePoint - _runStarts.Get(bytes, low - 1);
        int first = _runGlyphs.Get(bytes, low - 1);
        return step < _runGlyphs.Get(bytes, low) - first ? first + step : Nothing;
    }

    /// <summary>What to draw for any code point: its glyph, its stand-in's, or a replacement.</summary>
    public int Resolve(TableBytes bytes, int codePoint)
    {
        int glyph = Find(bytes, codePoint);
        if (glyph >= 0 || codePoint == '\n' || CodePoints.IsInvisible(codePoint))
        {
            return glyph;
        }

        int standIn = CodePoints.StandIn(codePoint);
        glyph = Find(bytes, standIn);
        if (glyph < 0 && standIn == ' ')
        {
            return Blank;
        }

        if (glyph < 0)
        {
            glyph = Find(bytes, CodePoints.Replacement);
        }

        return glyph >= 0 ? glyph : HollowBox;
    }

    public List<int> ListCodePoints(TableBytes bytes)
    {
        List<int> codePoints = [];
        for (int run = 0; run < _runCount; run++)
        {
            codePoints.AddRange(Enumerable.Range(_runStarts.Get(bytes, run), _runGlyphs.Get(bytes, run + 1) - codePoints.Count));
        }

        return codePoints;
    }

    /// <summary>The dots to add between two results of <see cref="Resolve"/>.</summary>
    public int Kerning(TableBytes bytes, int left, int right) =>
        _kerning is null || left < 0 || right < 0 ? 0 : _kerning.Find(bytes, left, right);

    public List<(int Left, int Right, int Amount)> ListKerning(TableBytes bytes) => _kerning?.List(bytes, ListCodePoints(bytes)) ?? [];

    public int Advance(TableBytes bytes, int glyph) => glyph switch
    {
        Nothing => 0,
        Blank => _spaceAdvance,
        HollowBox => _boxAdvance,
        _ => _advances.Get(bytes, glyph),
    };

    public Rect InkBounds(TableBytes bytes, int glyph)
    {
        if (glyph == HollowBox)
        {
            // About as tall as a capital, with a gap before the next character.
            int height = Math.Max(Ascent - (Ascent / 5), 1);
            return new Rect(0, Math.Max(Ascent - height, 0), Math.Max(_boxAdvance - Scale, 1), height);
        }

        int width = glyph < 0 ? 0 : _widths.Get(bytes, glyph);
        return width == 0
            ? default
            : new Rect(_lefts.Get(bytes, glyph), _tops.Get(bytes, glyph), width * Scale, _heights.Get(bytes, glyph) * Scale);
    }

    /// <summary>Draws what <see cref="Resolve"/> returned, and returns the part of its box that is inside the clip.</summary>
    public Rect Draw(TableBytes bytes, int glyph, in Pen pen, int x, int top)
    {
        Rect box = InkBounds(bytes, glyph);
        box = box with { X = x + box.X, Y = top + box.Y };
        Rect visible = box.Intersect(pen.Clip);
        if (visible.IsEmpty)
        {
            return default;
        }

        if (glyph == HollowBox)
        {
            int stroke = Math.Min(Scale, Math.Min(box.Width, box.Height));
            pen.Fill(box with { Height = stroke });
            pen.Fill(box with { Width = stroke });
            pen.Fill(box with { Y = box.Bottom - stroke, Height = stroke });
            pen.Fill(box with { X = box.Right - stroke, Width = stroke });
        }
        else
        {
            GlyphDecoder.Draw(bytes, _model + _context.ModelSize + _offsets.Get(bytes, glyph), _model, _context, pen, box, Scale);
        }

        return visible;
    }
}
