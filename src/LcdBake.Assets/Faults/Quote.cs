using System.Globalization;
using static System.FormattableString;

namespace LcdBake.Assets.Faults;

/// <summary>Puts the user's text into a message or a comment, where it must stay on one line.</summary>
internal static class Quote
{
    private const int MaxLength = 100;
    private const int MaxWordLength = 24;

    public static string Of(string text) => "\"" + OneLine(text.Length > MaxLength ? text[..MaxLength] + "..." : text) + "\"";

    /// <summary>Quotes a keyword or a tag from a file, which may be damaged and hold anything.</summary>
    public static string Word(ReadOnlySpan<char> word) =>
        "'" + OneLine(word.Length > MaxWordLength ? word[..MaxWordLength].ToString() + "..." : word.ToString()) + "'";

    /// <summary>Shows each unprintable character by its code point.</summary>
    public static string OneLine(string text) => string.Concat(text.Select((character, index) => character switch
    {
        '\n' => "\\n",
        _ when IsPrintable(text, index) => character.ToString(),
        _ => Invariant($"\\u{(int)character:X4}"),
    }));

    private static bool IsPrintable(string text, int index) => char.GetUnicodeCategory(text[index]) switch
    {
        UnicodeCategory.Surrogate => char.IsSurrogatePair(text, index) || (index > 0 && char.IsSurrogatePair(text, index - 1)),
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => false,
        UnicodeCategory.PrivateUse => false,
        _ => text[index] < '\uFFFE',
    };
}
