using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>Splits a BDF or .hex file into lines and words, passing over blank lines and comments.</summary>
internal sealed class BdfLines(string text)
{
    private int _next;
    private int _at;
    private int _end;
    private int _keyword;
    private int _keywordEnd;

    /// <summary>Gets the number of the current line, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>Gets the first word of the line.</summary>
    public ReadOnlySpan<char> Keyword => text.AsSpan(_keyword, _keywordEnd - _keyword);

    /// <summary>Gets the words that have not been read.</summary>
    public ReadOnlySpan<char> Rest => text.AsSpan(_at, _end - _at).Trim();

    public bool MoveNext()
    {
        while (_next < text.Length)
        {
            int length = text.AsSpan(_next).IndexOfAny('\n', '\r');
            _at = _next;
            _end = length < 0 ? text.Length : _next + length;
            _next = _end + (_end + 1 < text.Length && text[_end] == '\r' && text[_end + 1] == '\n' ? 2 : 1);
            Number++;
            _keyword = ReadWord();
            _keywordEnd = _at;
            if (!Keyword.IsEmpty && !Is("COMMENT"))
            {
                return true;
            }
        }

        return false;
    }

    public bool Is(string keyword) => Keyword.Equals(keyword.AsSpan(), StringComparison.OrdinalIgnoreCase);

    public int ReadInteger()
    {
        int start = ReadWord();
        ReadOnlySpan<char> word = text.AsSpan(start, _at - start);
        if (TryParse(word, out int value))
        {
            return value;
        }

        return word.IsEmpty
            ? throw Fault($"{Quote.Word(Keyword)} has too few numbers")
            : throw Fault($"{Quote.Word(Keyword)} needs a whole number, and has {Quote.Word(word)}");
    }

    public BdfBox ReadBox()
    {
        var box = new BdfBox(ReadInteger(), ReadInteger(), ReadInteger(), ReadInteger());
        CheckLimits(0, box);
        return box is { Width: >= 0, Height: >= 0 } ? box : throw Fault($"a box cannot be {box.Width} x {box.Height} dots");
    }

    public int ReadAdvance()
    {
        int advance = ReadInteger();
        CheckLimits(advance, default);
        return advance;
    }

    public AssetException Fault(FormattableString cause) => FontFaults.Unreadable($"line {Number}: {cause}");

    /// <summary>A number too long for an <see cref="int"/> is clamped, so that it fails the limits and does not wrap.</summary>
    public static bool TryParse(ReadOnlySpan<char> word, out int value)
    {
        bool isNegative = word.Length > 0 && word[0] == '-';
        ReadOnlySpan<char> digits = word.Slice(isNegative || (word.Length > 0 && word[0] == '+') ? 1 : 0);
        long magnitude = value = 0;
        foreach (char digit in digits)
        {
            if (digit is < '0' or > '9')
            {
                return false;
            }

            magnitude = Math.Min((magnitude * 10) + (digit - '0'), int.MaxValue);
        }

        value = (int)(isNegative ? -magnitude : magnitude);
        return !digits.IsEmpty;
    }

    private void CheckLimits(int advance, BdfBox box)
    {
        if (FontLimits.Excess(advance, box.Left, box.Bottom, box.Width, box.Height) is { } excess)
        {
            throw FontFaults.PastLimit($"line {Number}: {excess}");
        }
    }

    private int ReadWord()
    {
        while (_at < _end && IsGap(text[_at]))
        {
            _at++;
        }

        int start = _at;
        while (_at < _end && !IsGap(text[_at]))
        {
            _at++;
        }

        return start;
    }

    private static bool IsGap(char c) => c is <= ' ' or > '~' && char.IsWhiteSpace(c);
}
