using System.Text;
using System.Text.RegularExpressions;
using LcdBake.Assets.Files;

namespace LcdBake.Assets.CSource;

/// <summary>Reads the words and values of C source, passing over comments and the branches of <c>#if</c> that do not count.</summary>
/// <param name="text">The source.</param>
/// <param name="onComment">Is given the start of each comment.</param>
internal sealed class CTokens(TextCursor text, Action<string> onComment)
{
    /// <summary>How much of a word, comment or directive is kept, which bounds the memory that one takes.</summary>
    private const int MaxLength = 1024;

    /// <summary>How far ahead a cast is looked for.</summary>
    private const int LookAhead = 80;

    private const string Cast = @"(?:\(\s*[A-Za-z_][\w:\s*]*\)(?=\s*[-\w('&])|(?:static|reinterpret|const)_cast\s*<[\w:\s*]+>"
        + @"|(?:std::)?(?:u?int[0-9]+_t|byte|char)(?=\s*\())";

    private static readonly Regex AnyCast = new(@"\A" + Cast, RegexOptions.CultureInvariant);

    private static readonly Regex CastNumber = new(@"\A" + Cast + @"[\s(]*(?:-|B?[0-9])", RegexOptions.CultureInvariant);

    private static readonly Regex Directive = new(
        @"\A#[ \t]*(?:(?<name>if|ifdef|ifndef|elif|else|endif)\b(?<rest>[^/]*)"
            + @"|define[ \t]+(?<macro>\w+)[ \t(]*(?<value>\w*)(?<rest>[^/]*))",
        RegexOptions.CultureInvariant);

    private readonly Conditionals _conditionals = new();

    /// <summary>Gets or sets whether the tokens are an array's values, where only one branch of an <c>#if</c> can count.</summary>
    public bool IsInValues
    {
        get => _conditionals.IsInValues;
        set => _conditionals.IsInValues = value;
    }

    /// <summary>Gets whether a number with a cast follows.</summary>
    public bool IsAtCastNumber => Peek() != TextCursor.End && CastNumber.IsMatch(Ahead(LookAhead));

    /// <summary>Whether a file has a macro, or an array with a value, before any zero that shows it to be binary.</summary>
    public static bool LooksLikeSource(TextCursor file)
    {
        ReadOnlySpan<byte> source = file.Rest.IndexOf((byte)0) is >= 0 and int binary ? file.Rest[..binary] : file.Rest;
        return source.IndexOf("#define"u8) >= 0
            || ((source.IndexOf((byte)']') >= 0 || source.IndexOf("array<"u8) >= 0) && source.IndexOfAny((byte)'{', (byte)'"') >= 0);
    }

    /// <summary>Parses an integer: hexadecimal, binary, octal, decimal or Arduino's B01100000.</summary>
    public static long? ParseNumber(string word)
    {
        word = word.ToUpperInvariant().TrimEnd('U', 'L');
        (int radix, int prefix) = word switch
        {
            ['0', 'X', ..] => (16, 2),
            ['0', 'B', ..] => (2, 2),
            ['B', ..] => (2, 1),
            ['0', ..] => (8, 0),
            _ => (10, 0),
        };

        long value = 0;
        for (int index = prefix; index < word.Length; index++)
        {
            int digit = TextCursor.HexDigit(word[index]);
            if (digit < 0 || digit >= radix || value > uint.MaxValue)
            {
                return null;
            }

            value = (value * radix) + digit;
        }

        return word.Length > prefix ? value : null;
    }

    /// <summary>The next character that counts.</summary>
    public int Peek()
    {
        for (text.SkipSpace(); text.Peek() != TextCursor.End; text.SkipSpace())
        {
            if (SkipComment() || (text.Peek() == '#' && IsFirstOnLine() && SkipConditional()))
            {
                continue;
            }

            if (!_conditionals.IsSkipping)
            {
                break;
            }

            SkipLine();
        }

        return text.Peek();
    }

    public bool Take(char expected)
    {
        if (Peek() != expected)
        {
            return false;
        }

        text.Position++;
        return true;
    }

    /// <summary>Editors make names from the file's, so a word may hold hyphens, dots and accents that C does not allow.</summary>
    public string Word()
    {
        Peek();
        var word = new StringBuilder();
        for (; IsInWord(text.Peek()) && text.Rest is not ([0xA0, ..] or [0xC2, 0xA0, ..]); text.Position++)
        {
            if (word.Length < MaxLength)
            {
                word.Append((char)text.Peek());
            }
        }

        return word.ToString();

        static bool IsInWord(int character) =>
            character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' or '-' or '.' or > 0x7F;
    }

    /// <summary>Reads an integer, or a macro that the file defines as one. Anything else is left unread.</summary>
    public long? Number()
    {
        // A word may have hyphens, so a long run of minus signs would be read again for each.
        if (Peek() == '-')
        {
            return null;
        }

        int start = text.Position;
        string word = Word();
        long? value = ParseNumber(word) ?? _conditionals.ValueOf(word);
        if (value is null)
        {
            text.Position = start;
        }

        return value;
    }

    /// <summary>Reads a number or a character, with any sign, casts and brackets. Of anything else, only those are read.</summary>
    public long? Value()
    {
        (int sign, int brackets) = (1, 0);
        long? value;
        while ((value = Number() ?? Character()) is null)
        {
            if (Take('-'))
            {
                sign = -sign;
            }
            else if (AnyCast.Match(Ahead(LookAhead)) is { Success: true } cast)
            {
                text.Position += cast.Length;
            }
            else if (Take('('))
            {
                brackets++;
            }
            else if (!Take('+'))
            {
                return null;
            }
        }

        while (brackets > 0 && Take(')'))
        {
            brackets--;
        }

        return brackets == 0 ? sign * value : null;
    }

    /// <summary>Moves to the end of the line, and on where a backslash or a comment continues it.</summary>
    public void SkipLine()
    {
        while (text.Peek() is not (TextCursor.End or '\r' or '\n'))
        {
            if (!SkipComment() && !CLiterals.SkipSplice(text))
            {
                text.Position++;
            }
        }
    }

    private long? Character() => text.Peek() == '\'' ? CLiterals.ReadCharacter(text) : null;

    /// <summary>The bytes above 7F are those of a byte-order mark or a no-break space.</summary>
    private bool IsFirstOnLine()
    {
        ReadOnlySpan<byte> before = text.Passed;
        while (before is [.., (byte)' ' or (byte)'\t' or > 0x7F])
        {
            before = before[..^1];
        }

        return before is [] or [.., (byte)'\r' or (byte)'\n'];
    }

    /// <summary>The next bytes, one character each. Those above 7F become spaces, for the sake of no-break spaces.</summary>
    private string Ahead(int length) =>
        new(Array.ConvertAll(text.Rest[..Math.Min(text.Rest.Length, length)].ToArray(), value => value > 0x7F ? ' ' : (char)value));

    private bool SkipComment()
    {
        int start = text.Position;
        if (text.Rest.StartsWith("//"u8))
        {
            text.SkipLine();
        }
        else if (text.Rest.StartsWith("/*"u8))
        {
            int length = text.Rest[2..].IndexOf("*/"u8);
            text.Position += length >= 0 ? length + 4 : throw text.Error($"the comment that starts here is never closed");
        }
        else
        {
            return false;
        }

        if (!_conditionals.IsSkipping)
        {
            onComment(TextFile.DecodeNarrow(text.Passed.Slice(start, Math.Min(text.Position - start, MaxLength))));
        }

        return true;
    }

    /// <summary>Reads the line of a conditional directive. A <c>#define</c> is noted, and left for the caller to read.</summary>
    private bool SkipConditional()
    {
        ReadOnlySpan<byte> line = text.Rest[..Math.Min(text.Rest.Length, MaxLength)];
        Match match = Directive.Match(Ahead(line.IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and int end ? end : line.Length));
        if (match.Groups["macro"].Success && !_conditionals.IsSkipping)
        {
            bool isNumberAlone = match.Groups["rest"].Value.Trim(' ', '\t', ')').Length == 0;
            _conditionals.Define(match.Groups["macro"].Value, isNumberAlone ? ParseNumber(match.Groups["value"].Value) : null);
        }

        if (!match.Groups["name"].Success)
        {
            return false;
        }

        if (!_conditionals.Apply(match.Groups["name"].Value, match.Groups["rest"].Value) || _conditionals.IsTooDeep)
        {
            throw text.Error($"this #{match.Groups["name"].Value} cannot be followed; keep the lines that you want, and remove it");
        }

        SkipLine();
        return true;
    }
}
