using System.Text;
using System.Text.RegularExpressions;

namespace LcdBake.Export.Syntax;

/// <summary>Puts the user's names and texts into C.</summary>
internal static class CText
{
    private const int BytesPerLine = 20;

    private static readonly Regex s_wordStart = new("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    private static readonly Regex s_separators = new("[^a-z0-9]+");

    /// <summary>The snake_case form of C# names. A letter outside ASCII is spelt as its code, which every compiler takes.</summary>
    public static string Identifier(string name)
    {
        string spelt = string.Concat(s_wordStart.Replace(name, "_").Select(
            letter => letter < 0x80 ? char.ToLowerInvariant(letter).ToString() : Invariant($"u{(int)letter:x4}")));
        string words = s_separators.Replace(spelt, "_").Trim('_');

        // A name may not start with a digit or an underscore, and the player has those that start with its own.
        bool isFree = words is [>= 'a' and <= 'z', ..] && !words.StartsWith("lcdbake", StringComparison.Ordinal);
        return isFree ? words : ("lcd_" + words).TrimEnd('_');
    }

    /// <summary>The wanted name, or if that is taken, the same with a number.</summary>
    public static string Unique(string wanted, Func<string, bool> isTaken)
    {
        string name = wanted;
        for (int number = 2; isTaken(name); number++)
        {
            name = Invariant($"{wanted}_{number}");
        }

        return name;
    }

    /// <summary>The same text with the line ends of C, whichever this source was checked out with.</summary>
    public static string WithLineFeeds(string text) => text.Replace("\r\n", "\n");

    /// <summary>A type as it stands before a name.</summary>
    public static string Before(string type) => type[^1] == '*' ? type : type + " ";

    /// <summary>Text for a line comment. The closing quote keeps a backslash or its trigraph from joining the next line.</summary>
    public static string InComment(string text) => $"\"{Quote.OneLine(text)}\"";

    /// <summary>A string literal in UTF-8. Octal escapes end by themselves, and an escaped question mark starts no trigraph.</summary>
    public static string Literal(string text) => "\"" + string.Concat(Encoding.UTF8.GetBytes(text).Select(unit => (char)unit switch
    {
        '"' or '\\' or '?' => "\\" + (char)unit,
        >= ' ' and <= '~' => ((char)unit).ToString(),
        _ => "\\" + Convert.ToString(unit, 8).PadLeft(3, '0'),
    })) + "\"";

    public static string ByteLines(byte[] bytes)
    {
        const string Digits = "0123456789ABCDEF";
        var text = new StringBuilder();
        for (int index = 0; index < bytes.Length; index++)
        {
            text.Append(index % BytesPerLine == 0 ? "    0x" : " 0x").Append(Digits[bytes[index] >> 4]).Append(Digits[bytes[index] & 15]);
            text.Append(index % BytesPerLine == BytesPerLine - 1 || index == bytes.Length - 1 ? ",\n" : ",");
        }

        return text.ToString();
    }
}
