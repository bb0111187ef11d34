using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;

namespace LcdBake.Assets.CSource;

/// <summary>
/// Finds the definitions in C source, one at a time, because u8g2 keeps two thousand fonts in one file. A sketch has all kinds of other
/// code, so what cannot be read is an error only when that definition is used.
/// </summary>
internal sealed class CDefinitions
{
    /// <summary>The values of one array. Unifont as a u8g2 font has two million.</summary>
    private const int MaxValues = 16 << 20;

    private const int MaxWords = 32;
    private const int MaxReferences = 8;

    private readonly TextCursor _text;
    private readonly CTokens _tokens;
    private readonly CancellationToken _cancellation;
    private readonly List<string> _leadingComments = [];
    private CDefinition? _current;

    private CDefinitions(byte[] file, Predicate<string> keepsComment, CancellationToken cancellation)
    {
        _text = new TextCursor(file);
        _cancellation = cancellation;
        _tokens = new CTokens(_text, comment =>
        {
            if (!keepsComment(comment))
            {
                return;
            }

            if (_current is null)
            {
                _leadingComments.Add(comment);
            }
            else
            {
                _current.Comments.Add((_current.Values.Count, comment));
            }
        });
    }

    /// <param name="file">The source.</param>
    /// <param name="keepsComment">Chooses the comments that the caller needs.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static IEnumerable<CDefinition> Of(byte[] file, Predicate<string> keepsComment, CancellationToken cancellation)
    {
        var definitions = new CDefinitions(file, keepsComment, cancellation);
        while (definitions.Next() is { } definition)
        {
            yield return definition;
        }
    }

    private CDefinition? Next()
    {
        List<string> words = [];
        string? arrayName = null;
        while (_tokens.Peek() is not TextCursor.End and int next)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (_tokens.Word() is { Length: > 0 } word)
            {
                if (words.Count == MaxWords)
                {
                    words.RemoveAt(0);
                }

                words.Add(word);
                continue;
            }

            Skip();
            if (next == '[')
            {
                arrayName ??= words.LastOrDefault();
            }
            else if (next == '=' && words.Count > 0 && _tokens.Peek() is '{' or '"')
            {
                return Read(new CDefinition(_text, words, arrayName));
            }
            else if (next is ';' or '{' or '}')
            {
                words.Clear();
                arrayName = null;
            }
        }

        return null;
    }

    /// <summary>Passes over a directive, a literal, or one character.</summary>
    private void Skip()
    {
        switch (_text.Peek())
        {
            case '#':
                _tokens.SkipLine();
                break;
            case '"':
                CLiterals.ReadString(_text, _ => { });
                break;
            case '\'' when CLiterals.ReadCharacter(_text) is not null:
                break;
            default:
                _text.Position++;
                break;
        }
    }

    private CDefinition Read(CDefinition definition)
    {
        definition.Comments.AddRange(_leadingComments.Select(comment => (-1, comment)));
        _leadingComments.Clear();
        (_current, _tokens.IsInValues) = (definition, true);
        int depth = 0;
        do
        {
            _cancellation.ThrowIfCancellationRequested();
            depth += ReadItem(definition);
        }
        while (depth > 0 && _text.Peek() != TextCursor.End);

        if (depth > 0)
        {
            definition.UnreadAt ??= _text.Position;
        }

        (_current, _tokens.IsInValues) = (null, false);
        return definition;
    }

    /// <summary>Reads a brace, a comma or a value, and gives the change in depth.</summary>
    private int ReadItem(CDefinition definition)
    {
        if (_tokens.Take('{'))
        {
            return 1;
        }

        if (_tokens.Take('}'))
        {
            return -1;
        }

        if (_tokens.Peek() == '"')
        {
            ReadStrings(definition);
        }
        else if (_tokens.Value() is { } value)
        {
            Add(definition, (int)Math.Max(int.MinValue, Math.Min(value, int.MaxValue)));
            ExpectEnd(definition);
        }
        else if (!_tokens.Take(','))
        {
            ReadName(definition);
        }

        return 0;
    }

    /// <summary>Reads strings that follow each other. The zero that ends them is a value too: u8g2 counts on it.</summary>
    private void ReadStrings(CDefinition definition)
    {
        while (_tokens.Peek() == '"')
        {
            if (!CLiterals.ReadString(_text, value => Add(definition, value)))
            {
                definition.UnreadAt ??= _text.Position;
            }
        }

        Add(definition, 0);
        ExpectEnd(definition);
    }

    /// <summary>Reads a designator such as <c>.first =</c>, or a reference such as <c>&amp;Bitmaps[0]</c>.</summary>
    private void ReadName(CDefinition definition)
    {
        int start = _text.Position;
        _tokens.Take('&');
        string word = _tokens.Word();
        if (word is ['.', ..] && _tokens.Take('='))
        {
            return;
        }

        if (word.Length > 0 && definition.References.Count < MaxReferences)
        {
            definition.References.Add(word);
            definition.ReferenceAt ??= start;
            if (_tokens.Take('[') && _tokens.Number() == 0)
            {
                _tokens.Take(']');
            }

            _tokens.Take(')');
            ExpectEnd(definition);
            return;
        }

        definition.UnreadAt ??= start;
        if (word.Length == 0 && _tokens.Peek() is not (TextCursor.End or '{' or '}'))
        {
            Skip();
        }
    }

    /// <summary>Keeps the parts of an expression such as <c>0x7E - 1</c> from being taken as values of their own.</summary>
    private void ExpectEnd(CDefinition definition)
    {
        if (_tokens.Peek() is not (',' or '}' or ';'))
        {
            definition.UnreadAt ??= _text.Position;
        }
    }

    private static void Add(CDefinition definition, int value) => definition.Values.Add(definition.Values.Count < MaxValues
        ? value
        : throw new AssetException(
            FaultCode.PastLimit,
            FormattableString.Invariant($"the array {Quote.Of(definition.Name)} has more than the limit of {MaxValues:N0} values")));
}
