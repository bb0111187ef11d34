using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>The words of a VCD file, in which a line break is white space like any other.</summary>
internal sealed class VcdTokens(Stream stream)
{
    private const int MaxSectionWords = 100_000;
    private const int KeptWords = 64;

    private readonly LineReader _lines = new(stream);
    private char[] _line = [];
    private int _next;
    private int _length;

    /// <summary>Gives the next word, or an empty span at the end. It is valid until the next call.</summary>
    public ReadOnlySpan<char> Next()
    {
        while (_next == _length)
        {
            if (!_lines.TryRead(out ReadOnlySpan<char> line))
            {
                return [];
            }

            if (line.Length > _line.Length)
            {
                _line = new char[2 * line.Length];
            }

            line.CopyTo(_line);
            (_next, _length) = (0, line.Length);
        }

        int start = _next;
        while (_next < _length && !LineReader.IsSpace(_line[_next]))
        {
            _next++;
        }

        ReadOnlySpan<char> word = _line.AsSpan(start.._next);
        while (_next < _length && LineReader.IsSpace(_line[_next]))
        {
            _next++;
        }

        return word;
    }

    /// <summary>Reads up to the next <c>$end</c>, and gives the first words.</summary>
    public List<string> Section(string keyword)
    {
        List<string> words = [];
        for (int count = 0; count < MaxSectionWords; count++)
        {
            ReadOnlySpan<char> word = Next();
            if (word is "$end")
            {
                return words;
            }

            if (word.IsEmpty)
            {
                throw Fault($"The file is cut short inside {Quote.Word(keyword)}.");
            }

            if (count < KeptWords)
            {
                words.Add(word.ToString());
            }
        }

        throw Fault($"{Quote.Word(keyword)} has no $end.");
    }

    public FormatException Fault(string message) => new LineFormatException(_lines.Number, message);
}
