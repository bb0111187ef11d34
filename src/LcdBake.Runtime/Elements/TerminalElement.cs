using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Elements;

internal sealed class TerminalElement : ValueElement<LcdTerminal>
{
    private readonly TextRegion _region;
    private readonly TerminalBuffer _buffer;
    private readonly List<int>[] _lines;
    private readonly int _cellWidth;
    private long _scrolled;

    public TerminalElement(TextRegion region, int cellWidth, bool hasCursor)
        : this(region, cellWidth, hasCursor, new TerminalBuffer(region, cellWidth))
    {
    }

    private TerminalElement(TextRegion region, int cellWidth, bool hasCursor, TerminalBuffer buffer)
        : base(region.Area, new LcdTerminal(buffer))
    {
        (_region, _cellWidth, _buffer) = (region, cellWidth, buffer);
        (HasCursor, Changes) = (hasCursor, buffer.Changes);
        _lines = buffer.CreateLines();
    }

    public override string Kind => "Terminal";

    public override TextRegion? Region => _region;

    public bool HasCursor { get; }

    /// <summary>Gets the underline that marks where the next character goes.</summary>
    public Rect Cursor { get; private set; }

    public override long Scrolled => _scrolled;

    public override bool ScrollsPanel(Viewport viewport) =>
        !viewport.IsSideways && 3 * Area.Width * Area.Height >= 2 * viewport.Width * viewport.Height;

    /// <summary>Text repeats its cells only if every character starts on one.</summary>
    public override CellUse Use(Viewport viewport) =>
        viewport.MatchesChipCells
        && (_region.Font is not { } font
            || ((font.Ascent + font.Descent) % LcdPanel.CellHeight == 0
                && font.Advance('i') % _cellWidth == 0 && font.Advance('M') % _cellWidth == 0))
            ? CellUse.Repeating
            : CellUse.Unique;

    public override Rect Commit(PaintContext context)
    {
        Rect changed = _buffer.CopyChanges(_lines).Offset(Area.X, Area.Y);
        (int x, int y) = _buffer.Cursor;
        (Rect before, Cursor) = (Cursor, new Rect(Area.X + x, Area.Y + y, _cellWidth, 1));
        _scrolled = _buffer.Scrolled;
        return (DrawsCursor(context) ? changed.Union(before).Union(Cursor) : changed).Intersect(Area);
    }

    public override void ReadText(VisibleText lines, PaintContext context)
    {
        for (int row = 0; row < _lines.Length; row++)
        {
            Rect line = Area with { Y = Area.Y + (row * _buffer.LineHeight), Height = _buffer.LineHeight };
            lines.Add(line, string.Concat(_lines[row].Select(char.ConvertFromUtf32)).AsSpan());
        }
    }

    public override void Paint(Scene scene, PaintContext context)
    {
        Typeface face = context.Face(_region.Font);
        Pen pen = scene.Pen(Area);
        scene.Flatten(Area);
        for (int row = 0; row < _lines.Length; row++)
        {
            if (_buffer.Reach(row).Offset(Area.X, Area.Y).Overlaps(pen.Clip))
            {
                int x = Area.X;
                foreach (int codePoint in _lines[row])
                {
                    x += face.Draw(scene, pen, codePoint, x, Area.Y + (row * _buffer.LineHeight));
                }
            }
        }

        if (DrawsCursor(context))
        {
            if (context.IsBlinkOn)
            {
                pen.Fill(Cursor);
            }

            Due = context.NextBlink;
        }
    }

    /// <summary>The chip's cursor cannot be rotated, so a rotated terminal draws its own.</summary>
    private bool DrawsCursor(PaintContext context) => HasCursor && !context.Viewport.IsUpright;
}
