using System.Text;

namespace LcdBake.Assets.Images.Text;

/// <summary>Reads XBM, which is C source: two defines and an array of bytes (X11) or of 16-bit words (X10), lowest bit leftmost.</summary>
internal static class XbmReader
{
    public static bool Recognises(TextCursor text)
    {
        text.Position = 0;
        SkipComments(text);
        return text.Peek() == '#' && text.Rest.IndexOf("define"u8) >= 0;
    }

    public static GreyImage Read(TextCursor text, CancellationToken cancellation)
    {
        (int width, int height, int unitBits) = ReadDeclarations(text);
        var picture = new GreyImage(width, height);
        long needed = (long)((width + unitBits - 1) / unitBits) * height;
        long count = 0;
        for (int y = 0; y < height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<byte> row = picture.Row(y);
            for (int x = 0; x < width; x += unitBits, count++)
            {
                long unit = text.Peek() != '}' ? Unit(text, unitBits)
                    : throw text.Error($"the array ends after {count} values, but {width} x {height} pixels need {needed}");
                for (int bit = 0; bit < unitBits && x + bit < width; bit++)
                {
                    row[x + bit] = ((unit >> bit) & 1) != 0 ? GreyImage.Black : GreyImage.White;
                }
            }
        }

        return text.Peek() == '}' ? picture
            : TextCursor.IsDigit(text.Peek()) ? throw text.Error($"the array has more values than the {needed} that its size needs")
            : throw text.Expected("'}'");
    }

    /// <summary>Reads up to the array's first value.</summary>
    private static (int Width, int Height, int UnitBits) ReadDeclarations(TextCursor text)
    {
        (long width, long height, int unitBits) = (0, 0, 8);
        for (SkipComments(text); text.Peek() != '{'; SkipComments(text))
        {
            switch (Word(text))
            {
                case "" when text.Rest.IsEmpty:
                    throw text.Expected("the array of an XBM picture");
                case "":
                    text.Position++;
                    break;
                case "short" or "uint16_t":
                    unitBits = 16;
                    break;
                case "define":
                    string name = Name(text);
                    width = name.EndsWith("width", StringComparison.OrdinalIgnoreCase) ? Number(text, "the width") : width;
                    height = name.EndsWith("height", StringComparison.OrdinalIgnoreCase) ? Number(text, "the height") : height;
                    break;
            }
        }

        if (width == 0 || height == 0)
        {
            throw text.Error($"an XBM picture must #define a {(width == 0 ? "width" : "height")} above 0 before its array");
        }

        GreyImage.CheckSize(width, height);
        text.Position++;
        SkipComments(text);
        return ((int)width, (int)height, unitBits);
    }

    private static long Unit(TextCursor text, int bits)
    {
        long unit = Number(text, "a number");
        if (unit >> bits != 0)
        {
            throw text.Error($"0x{unit:X} does not fit in {bits} bits");
        }

        SkipComments(text);
        text.Position += text.Peek() == ',' ? 1 : 0;
        SkipComments(text);
        return unit;
    }

    /// <summary>Reads a C integer: hexadecimal, binary, octal or decimal.</summary>
    private static long Number(TextCursor text, string what)
    {
        SkipComments(text);
        int start = text.Position;
        string word = Word(text).ToUpperInvariant().TrimEnd('U', 'L');
        (int radix, int prefix) = word switch
        {
            ['0', 'X', ..] => (16, 2),
            ['0', 'B', ..] => (2, 2),
            ['0', ..] => (8, 0),
            _ => (10, 0),
        };

        long value = word.Length > prefix ? 0 : -1;
        for (int index = prefix; index < word.Length && value >= 0; index++)
        {
            int digit = "0123456789ABCDEF".IndexOf(word[index], 0, radix);
            value = digit < 0 || value > uint.MaxValue ? -1 : (value * radix) + digit;
        }

        if (value < 0)
        {
            text.Position = start;
            throw text.Expected(what);
        }

        return value;
    }

    /// <summary>Editors name a macro after the file, so it may hold hyphens, dots and accents that C would not allow.</summary>
    private static string Name(TextCursor text) => Take(text, character => character > ' ');

    private static string Word(TextCursor text) =>
        Take(text, character => character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_');

    private static string Take(TextCursor text, Func<int, bool> belongs)
    {
        SkipComments(text);
        var taken = new StringBuilder();
        for (; belongs(text.Peek()); text.Position++)
        {
            taken.Append((char)text.Peek());
        }

        return taken.ToString();
    }

    private static void SkipComments(TextCursor text)
    {
        for (text.SkipSpace(); text.Peek() == '/' && text.Peek(1) is '/' or '*'; text.SkipSpace())
        {
            if (text.Peek(1) == '/')
            {
                text.SkipLine();
                continue;
            }

            int length = text.Rest[2..].IndexOf("*/"u8);
            text.Position += length >= 0 ? length + 4 : throw text.Error($"the comment that starts here is never closed");
        }
    }
}
