using LcdBake.Assets.CSource;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;

namespace LcdBake.Assets.Images.Text;

/// <summary>Finds the arrays of numbers in C source, and the sizes that it mentions on the way.</summary>
internal sealed class CArrayParser
{
    private readonly TextCursor _text;
    private readonly CTokens _tokens;

    public CArrayParser(TextCursor text)
    {
        _text = text;
        _tokens = new CTokens(text, Hints.AddComment);
    }

    public SizeHints Hints { get; } = new();

    /// <summary>Moves to the first value of the next array of numbers; null if there is none.</summary>
    public CArray? FindArray()
    {
        (string word, string? name, int unitBits, bool isStdArray) = ("", null, 8, false);
        for (int next; (next = _tokens.Peek()) != TextCursor.End;)
        {
            if (_tokens.Word() is { Length: > 0 } read)
            {
                word = read == "define" ? _tokens.Word() : read;
                unitBits = word switch { "short" or "uint16_t" => 16, "uint32_t" => 32, _ => unitBits };
                ReadSide(word, isMacro: read == "define");
                continue;
            }

            _text.Position++;
            isStdArray |= next == '<' && word == "array";
            if (next == '[' || (next == '{' && isStdArray))
            {
                name ??= word;
            }

            if (next == '{' && name is not null && StartsValues())
            {
                return new CArray(name, unitBits);
            }

            if (next is ';' or '{' or '#')
            {
                (name, unitBits, isStdArray) = (null, 8, false);
            }
        }

        return null;
    }

    /// <summary>The name of a later array, if there is one. Whatever else follows the picture is no concern of ours.</summary>
    public string? FindAnother()
    {
        try
        {
            return FindArray()?.Name;
        }
        catch (AssetException)
        {
            return null;
        }
    }

    public void ReadValues(CArray array, CancellationToken cancellation)
    {
        for (int depth = 1; depth > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_tokens.Take('{'))
            {
                if (++depth == 2)
                {
                    array.Rows++;
                }

                continue;
            }

            if (_tokens.Take('}'))
            {
                array.End = _text.Position - 1;
                if (--depth == 0)
                {
                    _tokens.IsInValues = false;
                    return;
                }
            }
            else
            {
                long value = _tokens.Value() ?? throw _text.Expected("a number");
                if (value >> array.UnitBits != 0 && value >> (array.UnitBits - 1) != -1)
                {
                    throw _text.Error($"{(value < 0 ? "-" : "")}0x{Math.Abs(value):X} does not fit in {array.UnitBits} bits");
                }

                if (_tokens.Peek() is '-' or '+' or '(')
                {
                    throw _text.Expected("a comma");
                }

                for (int shift = array.UnitBits - 8; shift >= 0; shift -= 8)
                {
                    array.Bytes.Add((byte)(value >> shift));
                }
            }

            _tokens.Take(',');
        }
    }

    /// <summary>Tells an array of numbers from one of strings or pointers. A cut file counts, so that it is reported as cut.</summary>
    private bool StartsValues()
    {
        _tokens.IsInValues = true;
        _tokens.IsInValues = _tokens.Peek() is '{' or TextCursor.End or (>= '0' and <= '9')
            || (_text.Peek() == 'B' && TextCursor.IsDigit(_text.Peek(1)))
            || _tokens.IsAtCastNumber;
        return _tokens.IsInValues;
    }

    private void ReadSide(string name, bool isMacro)
    {
        if (SizeHints.IsSide(name) && (isMacro || _tokens.Take('=')))
        {
            _tokens.Take('(');
            if (_tokens.Number() is > 0 and long value)
            {
                Hints.AddSide(name, value);
            }
        }
    }
}
