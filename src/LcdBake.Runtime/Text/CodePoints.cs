using System.Text;

namespace LcdBake.Text;

/// <summary>The little of Unicode that drawing needs. It uses no data of the machine, so every build and every device agree.</summary>
internal static class CodePoints
{
    public const int Replacement = 0xFFFD;

    public const int Max = 0x10FFFF;

    /// <summary>Reads the code point at <paramref name="index"/> and moves past it. A lone surrogate gives U+FFFD.</summary>
    public static int Read(ReadOnlySpan<char> text, ref int index)
    {
        char first = text[index++];
        if (!char.IsSurrogate(first))
        {
            return first;
        }

        return index < text.Length && char.IsSurrogatePair(first, text[index]) ? char.ConvertToUtf32(first, text[index++]) : Replacement;
    }

    /// <summary>The code points of a text, in order.</summary>
    public static IEnumerable<int> Enumerate(string text)
    {
        for (int index = 0; index < text.Length;)
        {
            yield return Read(text.AsSpan(), ref index);
        }
    }

    /// <summary>What to show when a font lacks <paramref name="codePoint"/>; the code point itself where nothing else will do.</summary>
    public static int StandIn(int codePoint) => codePoint switch
    {
        '\t' or 0x00A0 or (>= 0x2000 and <= 0x200A) or 0x202F or 0x205F or 0x3000 => ' ',
        (>= 0x2010 and <= 0x2015) or 0x2212 or 0xFE63 or 0xFF0D => '-',
        0x02B9 or 0x02BB or 0x02BC or (>= 0x2018 and <= 0x201B) or 0x2032 => '\'',
        0x02BA or (>= 0x201C and <= 0x201F) or 0x2033 => '"',
        0x2044 or 0x2215 => '/',
        0x2236 => ':',
        0x2219 or 0x22C5 => 0x00B7,

        // The separators and the percent sign of Arabic and Persian number formats.
        0x066B => '.',
        0x060C or 0x066C => ',',
        0x066A => '%',

        // Signs of units that Unicode also has as letters: ohm, micro, increment, kelvin, ångström.
        0x2126 => 0x03A9,
        0x03A9 => 0x2126,
        0x00B5 => 0x03BC,
        0x03BC => 0x00B5,
        0x2206 => 0x0394,
        0x0394 => 0x2206,
        0x212A => 'K',
        0x212B => 0x00C5,

        // Japanese character sets have one code for each pair, and systems disagree on which it means.
        0x301C => 0xFF5E,
        0xFF5E => 0x301C,
        0xFFE5 => 0x00A5,
        _ => codePoint,
    };

    /// <summary>Whether a code point only steers layout. It is skipped when drawing, and no font is said to lack it.</summary>
    public static bool IsInvisible(int codePoint) => codePoint is '\r' or 0x00AD or 0x034F or 0x061C or 0x180E
        or (>= 0x200B and <= 0x200F) or (>= 0x202A and <= 0x202E) or (>= 0x2060 and <= 0x2064) or (>= 0x2066 and <= 0x206F)
        or (>= 0xFE00 and <= 0xFE0F) or 0xFEFF or (>= 0xE0100 and <= 0xE01EF);

    /// <summary>Joins letters with the combining marks after them. Returns <paramref name="text"/> itself when nothing joins.</summary>
    public static string Compose(string text)
    {
        StringBuilder? composed = null;
        for (int index = 1; index < text.Length; index++)
        {
            char letter = composed is null ? text[index - 1] : composed[composed.Length - 1];
            if (Compositions.TryJoin(letter, text[index], out char joined))
            {
                composed ??= new StringBuilder(text, 0, index, text.Length);
                composed[composed.Length - 1] = joined;
            }
            else
            {
                composed?.Append(text[index]);
            }
        }

        return composed?.ToString() ?? text;
    }
}
