using System.Globalization;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Elements.Menus;

/// <summary>Edits a string letter by letter. It is padded while it is edited, and trimmed when it is confirmed.</summary>
/// <param name="maxLength">The number of letters.</param>
/// <param name="alphabet">The letters to step through, in a ring.</param>
/// <param name="endMark">With one knob, the letter before the first of the ring, which ends the string and pads it.</param>
internal sealed class StringEditor(int maxLength, string alphabet, char? endMark = null) : ValueEditor<string?>
{
    private const int End = -1;

    private readonly int[] _ring = endMark is null ? [.. CodePoints.Enumerate(alphabet)] : [End, .. CodePoints.Enumerate(alphabet)];
    private readonly int[] _letters = new int[maxLength];
    private readonly char[] _encoded = new char[2 * maxLength];
    private int _position;
    private int _typed;

    public int MaxLength => maxLength;

    public string Alphabet => alphabet;

    public override ulong StepsInRange => (ulong)_ring.Length - 1;

    public override string? Result => Encode(Length).TrimEnd(' ').ToString();

    private int Padding => endMark is null ? ' ' : End;

    private int Length => Array.IndexOf(_letters, End) is >= 0 and var end ? end : _letters.Length;

    public override bool MoveToNextPart()
    {
        int before = _position;
        MoveMark(1);
        return _position != before;
    }

    public override bool Accepts(char character) => Array.IndexOf(_ring, character) >= 0;

    public override void Format(MarkedText into, Typeface face, CultureInfo culture)
    {
        (int start, int end) = (Encode(_position).Length, Encode(_position + 1).Length);
        into.Set(Encode(_letters.Length));
        into.Mark(start, end - start);
        if (_letters[_position] == End)
        {
            into.Text[start] = endMark!.Value;
        }
    }

    protected override void Load(string? value, CultureInfo culture)
    {
        ReadOnlySpan<char> text = CodePoints.Compose(value ?? "").AsSpan();
        for (int index = 0, letter = 0; letter < _letters.Length; letter++)
        {
            _letters[letter] = index < text.Length ? CodePoints.Read(text, ref index) : Padding;
        }

        _position = 0;
    }

    protected override void Add(decimal count)
    {
        // A letter that is not in the ring counts as lying just before the first.
        int index = Array.IndexOf(_ring, _letters[_position]);
        if (index < 0 && count < 0)
        {
            index = 0;
        }

        _letters[_position] = _ring[(index + (int)(count % _ring.Length) + (2 * _ring.Length)) % _ring.Length];
    }

    protected override void MoveMark(int direction) =>
        _position = Math.Max(0, Math.Min(_position + direction, Math.Min(Length, _letters.Length - 1)));

    protected override void Append(char character, bool isFirst)
    {
        if (isFirst)
        {
            _letters.AsSpan().Fill(Padding);
            _typed = 0;
        }

        if (_typed < _letters.Length)
        {
            _letters[_typed++] = character;
            _position = Math.Min(_typed, _letters.Length - 1);
        }
    }

    /// <summary>The first letters as UTF-16, with spaces from the end mark on.</summary>
    private ReadOnlySpan<char> Encode(int count)
    {
        int length = 0;
        for (int index = 0, end = Length; index < count; index++)
        {
            int letter = index < end ? _letters[index] : ' ';
            if (letter > char.MaxValue)
            {
                _encoded[length++] = (char)(0xD800 + ((letter - 0x10000) >> 10));
            }

            _encoded[length++] = (char)(letter > char.MaxValue ? 0xDC00 + (letter & 0x3FF) : letter);
        }

        return _encoded.AsSpan(0, length);
    }
}
