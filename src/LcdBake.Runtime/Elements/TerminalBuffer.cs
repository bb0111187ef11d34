using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Threading;

namespace LcdBake.Elements;

/// <summary>The lines of a terminal: wraps, scrolls and handles control characters.</summary>
/// <remarks><see cref="Write"/> takes the display's lock. The caller of any other member holds it already.</remarks>
internal sealed class TerminalBuffer
{
    private const int TabStop = 8;

    /// <summary>Ends a line of characters that have no width, which would otherwise grow without bound.</summary>
    private const int MaxLineLength = 1024;

    private readonly BakedFont? _font;
    private readonly int _cellWidth;
    private readonly int _width;
    private readonly int _rows;
    private readonly List<int>[] _lines;
    private long _scrolledLines;
    private int _row;
    private int _index;
    private bool _breakPending;
    private char _highSurrogate;
    private Rect _changed;

    public TerminalBuffer(TextRegion region, int cellWidth)
    {
        _font = region.Font;
        _cellWidth = cellWidth;
        _width = region.Area.Width;
        LineHeight = _font is null ? LcdPanel.CellHeight : Math.Max(1, _font.Ascent + _font.Descent);
        _rows = Math.Max(1, region.Area.Height / LineHeight);
        _lines = CreateLines();
    }

    public ChangeFlag Changes { get; } = new();

    public int LineHeight { get; }

    /// <summary>Gets how many dots the text has moved up, in all.</summary>
    public long Scrolled => _scrolledLines * LineHeight;

    /// <summary>Gets the bottom left dot of the place where the next character goes.</summary>
    public (int X, int Y) Cursor
    {
        get
        {
            // Until the next character comes there is no row below the last, so there the cursor stays behind the text.
            int lastCell = Math.Max(0, _width - _cellWidth);
            bool onNextRow = (_breakPending || WidthUpTo(_index) > lastCell) && _row + 1 < _lines.Length;
            int x = onNextRow ? 0 : Math.Min(WidthUpTo(_breakPending ? Line.Count : _index), lastCell);
            return (x, ((_row + (onNextRow ? 2 : 1)) * LineHeight) - 1);
        }
    }

    private List<int> Line => LineAt(_row);

    /// <summary>Creates an empty list of code points for each row.</summary>
    public List<int>[] CreateLines() => [.. Enumerable.Range(0, _rows).Select(_ => new List<int>(_width / Math.Max(1, Advance('.'))))];

    public void Write(ReadOnlySpan<char> text, bool endLine = false)
    {
        lock (Changes.Gate)
        {
            foreach (char character in text)
            {
                Put(character);
            }

            if (endLine)
            {
                Put('\n');
            }

            Changes.Set();
        }
    }

    /// <summary>Copies the rows that have changed since the last call, and returns their area.</summary>
    public Rect CopyChanges(List<int>[] target)
    {
        (Rect changed, _changed) = (_changed, default);
        for (int row = 0; row < _rows; row++)
        {
            if (Reach(row).Overlaps(changed))
            {
                target[row].Clear();
                foreach (int codePoint in LineAt(row))
                {
                    target[row].Add(codePoint);
                }
            }
        }

        return changed;
    }

    /// <summary>The dots that a row can reach. In a baked font, accents and tails may reach into the rows beside it.</summary>
    public Rect Reach(int row) =>
        _font is null ? new Rect(0, row * LineHeight, _width, LineHeight) : new Rect(0, (row - 1) * LineHeight, _width, 3 * LineHeight);

    private List<int> LineAt(int row) => _lines[(_scrolledLines + row) % _lines.Length];

    private int Advance(int codePoint) => _font?.Advance(codePoint) ?? _cellWidth;

    private int WidthUpTo(int index)
    {
        int width = _font is null ? index * _cellWidth : 0;
        for (int i = 0; _font is not null && i < index; i++)
        {
            width += Advance(Line[i]);
        }

        return width;
    }

    private void Put(char character)
    {
        (char high, _highSurrogate) = (_highSurrogate, char.IsHighSurrogate(character) ? character : default);
        if (high != default)
        {
            int codePoint = char.IsLowSurrogate(character) ? char.ConvertToUtf32(high, character) : CodePoints.Replacement;
            if (!CodePoints.IsInvisible(codePoint))
            {
                Print(codePoint);
            }
        }

        if (!char.IsSurrogate(character))
        {
            Interpret(character);
        }
        else if (high == default && char.IsLowSurrogate(character))
        {
            Print(CodePoints.Replacement);
        }

        _changed = _changed.Union(Reach(_row));
    }

    private void Interpret(char character)
    {
        switch (character)
        {
            case '\n':
                BreakIf(_breakPending);
                _breakPending = true;
                break;
            case '\r':
                _index = 0;
                break;
            case '\b':
                _index = Math.Max(0, _index - 1);
                break;
            case '\t':
                do
                {
                    Print(' ');
                }
                while (_index % TabStop != 0 && HasRoomFor(' '));
                break;
            case '\f':
                Array.ForEach(_lines, line => line.Clear());
                (_row, _index, _breakPending) = (0, 0, false);
                TouchAll();
                break;
            case var mark when !_breakPending && _index > 0 && Line[_index - 1] <= char.MaxValue
                && Compositions.TryJoin((char)Line[_index - 1], mark, out char joined):
                Line[_index - 1] = joined;
                break;
            case var other when !CodePoints.IsInvisible(other):
                Print(other);
                break;
        }
    }

    private bool HasRoomFor(int codePoint) => _index < MaxLineLength && WidthUpTo(_index) + Advance(codePoint) <= _width;

    private void Print(int codePoint)
    {
        codePoint = Scripts.Drawable(codePoint);
        BreakIf(_breakPending || (_index > 0 && !HasRoomFor(codePoint)));
        if (_index == Line.Count)
        {
            Line.Add(codePoint);
        }

        Line[_index++] = codePoint;
    }

    private void BreakIf(bool condition)
    {
        if (!condition)
        {
            return;
        }

        (_index, _breakPending) = (0, false);
        if (_row + 1 < _lines.Length)
        {
            _row++;
            return;
        }

        _scrolledLines++;
        Line.Clear();
        TouchAll();
    }

    private void TouchAll() => _changed = Reach(0).Union(Reach(_rows));
}
