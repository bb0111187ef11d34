using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>Splits text into lines no wider than a box: at line breaks, at spaces, and between ideographs.</summary>
internal ref struct LineBreaker(ReadOnlySpan<char> text, Typeface face, int width)
{
    private ReadOnlySpan<char> _rest = text;

    /// <summary>Gets the current line, without the spaces at which it was broken.</summary>
    public ReadOnlySpan<char> Line { get; private set; }

    /// <summary>Gets the text from the start of the current line on.</summary>
    public ReadOnlySpan<char> FromLine { get; private set; }

    public bool IsLast { get; private set; }

    /// <summary>Gets whether any line so far had to be broken inside a word, or is too wide even so.</summary>
    public bool BrokeWord { get; private set; }

    public bool MoveNext()
    {
        if (IsLast)
        {
            return false;
        }

        FromLine = _rest;
        int used = 0;
        int lastBreak = 0;
        int previous = Typeface.None;
        for (int index = face.IsIcon(_rest) && face.Measure(_rest) <= width ? _rest.Length : 0; index < _rest.Length;)
        {
            int start = index;
            int codePoint = CodePoints.Read(_rest, ref index);
            if (codePoint == '\n')
            {
                return Take(start, index);
            }

            if (face.Skips(codePoint))
            {
                continue;
            }

            if (MayBreakBetween(previous, codePoint))
            {
                lastBreak = start;
            }

            used += face.Step(ref previous, codePoint);
            if (used > width)
            {
                BrokeWord |= lastBreak == 0;
                return Wrap(lastBreak > 0 ? lastBreak : start > 0 ? start : index);
            }
        }

        return Take(_rest.Length, _rest.Length);
    }

    private static bool MayBreakBetween(int before, int after) =>
        before > 0
        && (after == ' ' ? before != ' ' : (IsIdeographic(before) || IsIdeographic(after)) && before != ' ' && !IsClosing(after));

    private static bool IsIdeographic(int codePoint) =>
        codePoint is (>= 0x2E80 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF01 and <= 0xFF9F) or (>= 0x20000 and <= 0x3FFFF);

    /// <summary>Marks that may not begin a line.</summary>
    private static bool IsClosing(int codePoint) =>
        codePoint is '、' or '。' or '」' or '』' or '）' or '，' or '．' or '！' or '？' or '：' or 'ー' or '｡' or '､' or '｣' or 'ｰ' or 'ﾞ' or 'ﾟ'
        or '.' or ',';

    private bool Wrap(int end)
    {
        int next = end;
        while (next < _rest.Length && _rest[next] is ' ' or '\r')
        {
            next++;
        }

        // A line break that follows at once is this break, and not a second one.
        return Take(end, next < _rest.Length && _rest[next] == '\n' ? next + 1 : next);
    }

    private bool Take(int end, int next)
    {
        Line = _rest[..end];
        _rest = _rest[next..];
        IsLast = _rest.IsEmpty;
        return true;
    }
}
