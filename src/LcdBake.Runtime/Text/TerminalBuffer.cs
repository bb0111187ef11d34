using LcdBake.CompilerServices;
using LcdBake.Drawing;

namespace LcdBake.Text;

/// <summary>Where a terminal's cursor was when it was painted, and how far it had scrolled, in dots.</summary>
internal readonly record struct TerminalView(int CursorX, int CursorY, long Scrolled);

/// <summary>The lines of a terminal: wraps, scrolls and obeys control characters. Every member takes the lock.</summary>
internal sealed class TerminalBuffer
{
    private const int TabStop = 8;

    /// <summary>Ends a line of characters that have no width, which would otherwise grow without bound.</summary>
    private const int MaxLineLength = 1024;

    private readonly BakedFont? _font;
    private readonly int _cellWidth;
    private readonly int _width;
    private readonly int _lineHeight;
    private readonly List<int>[] _lines;
    private long _scrolledLines;
    private int _row;
    private int _index;
    private bool _breakPending;
    private char _highSurrogate;
    private Rect _changed;

    public TerminalBuffer(TextBox box, int cellWidth)
    {
        _font = box.Font;
        _cellWidth = cellWidth;
        _width = box.Area.Width;
        _lineHeight = _font is null ? LcdPanel.CellHeight : Math.Max(1, _font.Ascent + _font.Descent);
        _lines = [.. Enumerable.Range(0, Math.Max(1, box.Area.Height / _lineHeight)).Select(_ => new List<int>())];
    }

    private List<int> Line => LineAt(_row);

    public void Write(ReadOnlySpan<char> text, bool endLine = false)
    {
        lock (_lines)
        {
            foreach (char character in text)
            {
                Put(character);
            }

            if (endLine)
            {
                Put('\n');
            }
        }
    }

    public Rect TakeChanges()
    {
        lock (_lines)
        {
            (Rect changed, _changed) = (_changed, default);
            return changed;
        }
    }

    public TerminalView Paint(Scene scene, in Pen pen, Typeface face, Rect area)
    {
        lock (_lines)
        {
            for (int row = 0; row < _lines.Length; row++)
            {
                int x = area.X;
                int y = area.Y + (row * _lineHeight);
                if (Reach(y).Overlaps(pen.Clip with { X = 0 }))
                {
                    foreach (int codePoint in LineAt(row))
                    {
                        x += face.Draw(scene, pen, codePoint, x, y);
                    }
                }
            }

            // Until the next character comes there is no row below the last, so there the cursor stays behind the text.
            int lastCell = Math.Max(0, _width - _cellWidth);
            bool onNextRow = (_breakPending || WidthUpTo(_index) > lastCell) && _row + 1 < _lines.Length;
            int cursorX = onNextRow ? 0 : Math.Min(WidthUpTo(_breakPending ? Line.Count : _index), lastCell);
            return new TerminalView(cursorX, ((_row + (onNextRow ? 2 : 1)) * _lineHeight) - 1, _scrolledLines * _lineHeight);
        }
    }

    /// <summary>The dots that a line can ink. In a baked font, accents and tails may reach into the lines beside it.</summary>
    private Rect Reach(int y) =>
        _font is null ? new Rect(0, y, _width, _lineHeight) : new Rect(0, y - _lineHeight, _width, 3 * _lineHeight);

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
            Print(char.IsLowSurrogate(character) ? char.ConvertToUtf32(high, character) : CodePoints.Replacement);
        }

        if (!char.IsSurrogate(character))
        {
            Obey(character);
        }
        else if (high == default && char.IsLowSurrogate(character))
        {
            Print(CodePoints.Replacement);
        }

        _changed = _changed.Union(Reach(_row * _lineHeight));
    }

    private void Obey(char character)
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

    private void TouchAll() => _changed = Reach(0).Union(Reach(_lines.Length * _lineHeight));
}
