using System.Globalization;

namespace LcdBake.Emulator.Traces;

/// <summary>Reads a trace one cycle at a time. A fault is a <see cref="FormatException"/>, and <see cref="Line"/> says where.</summary>
internal sealed class TraceReader(Stream stream)
{
    // Where a line is cut. Only a comment can be this long.
    private const int MaxLength = 256;

    private readonly LineReader _lines = new(stream);
    private readonly char[] _line = new char[MaxLength];
    private bool _started;

    /// <summary>Gets the number of the line last read.</summary>
    public long Line => _lines.Number;

    /// <summary>Gets the header, if one came before the first cycle.</summary>
    public (PanelSettings Settings, long Line)? Header { get; private set; }

    /// <summary>Gives the next cycle, or null at the end.</summary>
    public BusCycle? Read()
    {
        while (_lines.TryRead(out ReadOnlySpan<char> text))
        {
            ReadOnlySpan<char> line = CollapseSpaces(text);
            int comment = line.IndexOf('#');
            if (comment != 0 && !line.IsEmpty)
            {
                _started = true;
                return Parse(comment < 0 ? line : line[..comment].TrimEnd(' '));
            }

            if (!_started && Header is null && PanelSettings.FromComment(line.ToString()) is { } settings)
            {
                Header = (settings, Line);
            }
        }

        return null;
    }

    private static BusCycle Parse(ReadOnlySpan<char> line)
    {
        int space = line.IndexOf(' ');
        ReadOnlySpan<char> word = space < 0 ? line : line[..space];
        ReadOnlySpan<char> value = space < 0 ? [] : line[(space + 1)..];
        CycleKind kind = word switch
        {
            ['C' or 'c'] => CycleKind.Command,
            ['D' or 'd'] => CycleKind.Data,
            ['S' or 's'] => CycleKind.Status,
            ['R' or 'r'] => CycleKind.Read,
            _ when word.Equals("RESET", StringComparison.OrdinalIgnoreCase) => CycleKind.Reset,
            _ => throw new FormatException($"A line starts with C, D, S, R or RESET, not {Excerpt.Of(word)}."),
        };
        return (kind, value.IsEmpty) switch
        {
            (CycleKind.Command or CycleKind.Data, true) => throw new FormatException($"{word} needs a byte in hex, as in '{word} 24'."),
            (CycleKind.Status or CycleKind.Reset, false) =>
                throw new FormatException($"{word} takes no value, but has {Excerpt.Of(value)}."),
            (_, true) => new BusCycle(kind),
            (_, false) => new BusCycle(kind, ParseByte(value)),
        };
    }

    private static byte ParseByte(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> digits = text is ['0', 'x' or 'X', .. var rest] ? rest : text;

        // The last digit is checked apart, because TryParse lets trailing NUL characters pass.
        return digits is [_] or [_, _] && char.IsAsciiHexDigit(digits[^1])
            && byte.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out byte value)
            ? value
            : throw new FormatException($"A value is one byte in hex, 00 to FF, not {Excerpt.Of(text)}.");
    }

    private ReadOnlySpan<char> CollapseSpaces(ReadOnlySpan<char> text)
    {
        int length = 0;
        for (int i = 0; i < text.Length && length < MaxLength; i++)
        {
            bool space = LineReader.IsSpace(text[i]);
            if (!space || _line[length - 1] != ' ')
            {
                _line[length++] = space ? ' ' : text[i];
            }
        }

        return _line.AsSpan(0, length).TrimEnd(' ');
    }
}
