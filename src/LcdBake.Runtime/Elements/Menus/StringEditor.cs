using System.Globalization;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Elements.Menus;

/// <summary>Edits a string letter by letter. It is padded with spaces while it is edited, and trimmed when it is confirmed.</summary>
/// <param name="maxLength">The number of letters.</param>
/// <param name="alphabet">The letters to step through, in a ring.</param>
internal sealed class StringEditor(int maxLength, string alphabet) : ValueEditor<string?>
{
    private readonly int[] _alphabet = [.. Decode(alphabet)];
    private readonly int[] _letters = new int[maxLength];
    private readonly char[] _encoded = new char[2 * maxLength];
    private int _position;

    public int MaxLength => maxLength;

    public string Alphabet => alphabet;

    public override string? Result => Encode(_letters.Length).TrimEnd(' ').ToString();

    public override void Move(int direction) => _position = Math.Max(0, Math.Min(_position + direction, _letters.Length - 1));

    public override void Format(MarkedText into, Typeface face, CultureInfo culture)
    {
        (int start, int end) = (Encode(_position).Length, Encode(_position + 1).Length);
        into.Set(Encode(_letters.Length));
        into.Mark(start, end - start);
    }

    protected override void Load(string? value, CultureInfo culture)
    {
        ReadOnlySpan<char> text = CodePoints.Compose(value ?? "").AsSpan();
        for (int index = 0, letter = 0; letter < _letters.Length; letter++)
        {
            _letters[letter] = index < text.Length ? CodePoints.Read(text, ref index) : ' ';
        }

        _position = 0;
    }

    protected override void Add(int count)
    {
        // A letter that is not in the alphabet counts as lying just before the first.
        long index = Array.IndexOf(_alphabet, _letters[_position]) is >= 0 and var found ? found : count > 0 ? -1 : 0;
        _letters[_position] = _alphabet[(((index + count) % _alphabet.Length) + _alphabet.Length) % _alphabet.Length];
    }

    private static IEnumerable<int> Decode(string text)
    {
        for (int index = 0; index < text.Length;)
        {
            yield return CodePoints.Read(text.AsSpan(), ref index);
        }
    }

    /// <summary>The first letters as UTF-16.</summary>
    private ReadOnlySpan<char> Encode(int count)
    {
        int length = 0;
        foreach (int letter in _letters.AsSpan(0, count))
        {
            if (letter > char.MaxValue)
            {
                _encoded[length++] = (char)(0xD800 + ((letter - 0x10000) >> 10));
            }

            _encoded[length++] = (char)(letter > char.MaxValue ? 0xDC00 + (letter & 0x3FF) : letter);
        }

        return _encoded.AsSpan(0, length);
    }
}
