using System.Text;

namespace LcdBake.Assets.Images.Text;

/// <summary>Reads the words and numbers of C source, passing over comments.</summary>
/// <param name="text">The source.</param>
/// <param name="onComment">Is given the start of each comment.</param>
internal sealed class CTokens(TextCursor text, Action<string> onComment)
{
    /// <summary>How much of a word or comment is kept, which bounds the memory that one takes.</summary>
    private const int MaxLength = 1024;

    /// <summary>The next character that is no space or comment.</summary>
    public int Peek()
    {
        for (text.SkipSpace(); text.Peek() == '/' && text.Peek(1) is '/' or '*'; text.SkipSpace())
        {
            int start = text.Position;
            if (text.Peek(1) == '/')
            {
                text.SkipLine();
            }
            else
            {
                int length = text.Rest[2..].IndexOf("*/"u8);
                text.Position += length >= 0 ? length + 4 : throw text.Error($"the comment that starts here is never closed");
            }

            onComment(Encoding.ASCII.GetString(text.Passed.Slice(start, Math.Min(text.Position - start, MaxLength)).ToArray()));
        }

        return text.Peek();
    }

    public bool Take(char expected)
    {
        bool found = Peek() == expected;
        text.Position += found ? 1 : 0;
        return found;
    }

    /// <summary>Editors make names from the file's, so a word may hold hyphens, dots and accents that C does not allow.</summary>
    public string Word()
    {
        Peek();
        var word = new StringBuilder();
        for (; IsInWord(text.Peek()) && text.Rest is not ([0xA0, ..] or [0xC2, 0xA0, ..]); text.Position++)
        {
            word.Append((char)text.Peek(), word.Length < MaxLength ? 1 : 0);
        }

        return word.ToString();

        static bool IsInWord(int character) =>
            character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' or '-' or '.' or > 0x7F;
    }

    /// <summary>Reads an integer: hexadecimal, binary, octal, decimal or Arduino's B01100000. Anything else is left unread.</summary>
    public long? Number()
    {
        Peek();
        int start = text.Position;
        string word = Word().ToUpperInvariant().TrimEnd('U', 'L');
        (int radix, int prefix) = word switch
        {
            ['0', 'X', ..] => (16, 2),
            ['0', 'B', ..] => (2, 2),
            ['B', ..] => (2, 1),
            ['0', ..] => (8, 0),
            _ => (10, 0),
        };

        long value = word.Length > prefix ? 0 : -1;
        for (int index = prefix; index < word.Length && value >= 0; index++)
        {
            int digit = "0123456789ABCDEF".IndexOf(word[index], 0, radix);
            value = digit < 0 || value > uint.MaxValue ? -1 : (value * radix) + digit;
        }

        text.Position = value < 0 ? start : text.Position;
        return value < 0 ? null : value;
    }
}
