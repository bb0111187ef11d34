using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace LcdBake.Tool.Export.CSource;

/// <summary>Puts the user's names and texts into C.</summary>
internal static partial class CText
{
    /// <summary>The snake_case form of C# names. A letter outside ASCII is spelt as its code, which every compiler takes.</summary>
    public static string Identifier(string name)
    {
        string spelt = string.Concat(WordStart().Replace(name, "_").Select(
            letter => char.IsAscii(letter) ? char.ToLowerInvariant(letter).ToString() : Invariant($"u{(int)letter:x4}")));
        string words = Separators().Replace(spelt, "_").Trim('_');

        // A name may not start with a digit or an underscore, and the player has those that start with its own.
        bool isFree = words is [>= 'a' and <= 'z', ..] && !words.StartsWith("lcdbake", StringComparison.Ordinal);
        return isFree ? words : ("lcd_" + words).TrimEnd('_');
    }

    /// <summary>Text for a line comment. The closing quote keeps a backslash or its trigraph from joining the next line.</summary>
    public static string InComment(string text) => $"\"{Quote.OneLine(text)}\"";

    /// <summary>A string literal in UTF-8. Octal escapes end by themselves, and an escaped question mark starts no trigraph.</summary>
    public static string Literal(string text) => "\"" + string.Concat(Encoding.UTF8.GetBytes(text).Select(unit => (char)unit switch
    {
        '"' or '\\' or '?' => "\\" + (char)unit,
        >= ' ' and <= '~' => ((char)unit).ToString(),
        _ => "\\" + Convert.ToString(unit, 8).PadLeft(3, '0'),
    })) + "\"";

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")]
    private static partial Regex WordStart();

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Separators();
}
