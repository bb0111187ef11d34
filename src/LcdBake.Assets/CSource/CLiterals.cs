using LcdBake.Assets.Files;

namespace LcdBake.Assets.CSource;

/// <summary>Reads the string and character literals of C.</summary>
internal static class CLiterals
{
    /// <summary>Reads a string from its opening quote, and tells whether it is closed on its line.</summary>
    public static bool ReadString(TextCursor text, Action<int> onByte)
    {
        text.Position++;
        while (text.Peek() is not (TextCursor.End or '\r' or '\n' or '"'))
        {
            if (!SkipSplice(text))
            {
                onByte(ReadByte(text));
            }
        }

        if (text.Peek() != '"')
        {
            return false;
        }

        text.Position++;
        return true;
    }

    /// <summary>Reads a literal of one byte from its opening quote. Anything else is left unread.</summary>
    public static int? ReadCharacter(TextCursor text)
    {
        int start = text.Position++;
        int value = ReadByte(text);
        bool isClosed = text.Peek() == '\'';
        text.Position = isClosed ? text.Position + 1 : start;
        return isClosed ? value : null;
    }

    /// <summary>Passes over a backslash that joins two lines.</summary>
    public static bool SkipSplice(TextCursor text)
    {
        if (text.Peek() != '\\' || text.Peek(1) is not ('\r' or '\n'))
        {
            return false;
        }

        text.Position += text.Rest.StartsWith("\\\r\n"u8) ? 3 : 2;
        return true;
    }

    private static int ReadByte(TextCursor text)
    {
        int character = Next(text);
        if (character != '\\')
        {
            return character;
        }

        if (text.Peek() is >= '0' and <= '7')
        {
            return ReadDigits(text, radix: 8, most: 3);
        }

        // C reads any number of hexadecimal digits. Three are enough to show that a value is no byte.
        return Next(text) switch
        {
            'x' => ReadDigits(text, radix: 16, most: 3),
            'a' => '\a',
            'b' => '\b',
            'e' => '\e',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'v' => '\v',
            int other => other,
        };
    }

    private static int ReadDigits(TextCursor text, int radix, int most)
    {
        int value = 0;
        for (; most > 0 && TextCursor.HexDigit(text.Peek()) is >= 0 and int digit && digit < radix; most--, text.Position++)
        {
            value = (value * radix) + digit;
        }

        return value;
    }

    private static int Next(TextCursor text)
    {
        if (text.Rest is not [byte next, ..])
        {
            return 0;
        }

        text.Position++;
        return next;
    }
}
