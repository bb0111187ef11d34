namespace LcdBake.Elements.Menus;

/// <summary>The text of a value that is being edited, and the part of it that the keys change. It reuses its buffer.</summary>
internal sealed class MarkedText
{
    private char[] _buffer = new char[32];
    private int _length;
    private int _markLength;

    public Span<char> Text => _buffer.AsSpan(0, _length);

    public int MarkStart { get; private set; }

    public ReadOnlySpan<char> Marked => Text.Slice(MarkStart, _markLength);

    public ReadOnlySpan<char> BeforeMark => Text[..MarkStart];

    public ReadOnlySpan<char> AfterMark => Text[(MarkStart + _markLength)..];

    /// <summary>Replaces the text, and marks all of it.</summary>
    public void Set(ReadOnlySpan<char> text)
    {
        Resize(text.Length);
        text.CopyTo(_buffer);
    }

    /// <summary>Replaces the text with one repeated character, and marks all of it.</summary>
    public void Fill(char character, int count)
    {
        Resize(count);
        Text.Fill(character);
    }

    /// <summary>Keeps the start of the text, adds an ending, and marks all of it.</summary>
    public void Cut(int length, string ending)
    {
        Resize(length + ending.Length);
        ending.AsSpan().CopyTo(Text[length..]);
    }

    public void Mark(int start, int length) => (MarkStart, _markLength) = (start, length);

    private void Resize(int length)
    {
        if (_buffer.Length < length)
        {
            Array.Resize(ref _buffer, 2 * length);
        }

        _length = length;
        Mark(0, length);
    }
}
