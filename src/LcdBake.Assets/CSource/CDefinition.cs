using System.Text.RegularExpressions;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;

namespace LcdBake.Assets.CSource;

/// <summary>A variable of C source that has a list or a string as its value.</summary>
/// <param name="source">The file, for the line numbers in errors.</param>
/// <param name="words">The words before the equals sign.</param>
/// <param name="arrayName">The word before the square brackets, if it has any.</param>
internal sealed class CDefinition(TextCursor source, IReadOnlyList<string> words, string? arrayName)
{
    private static readonly Regex Storage = new(
        @"\A(?:[A-Z0-9_]*(?:PROGMEM|_ATTR|_SECTION)|__\w+|section|progmem|unused|used)\z", RegexOptions.CultureInvariant);

    private readonly int _start = source.Position;

    /// <summary>Gets the name. Without brackets it is the last word that is no storage macro or attribute.</summary>
    public string Name { get; } = arrayName ?? words.LastOrDefault(word => !Storage.IsMatch(word)) ?? "";

    public bool IsArray => arrayName is not null;

    /// <summary>Gets the numbers or the string's bytes, with inner braces left out.</summary>
    public List<int> Values { get; } = [];

    /// <summary>Gets the first few values that are the names of other variables.</summary>
    public List<string> References { get; } = [];

    /// <summary>Gets the comments, each with the number of values that precede it, or -1 if it is before the definition.</summary>
    public List<(int Position, string Text)> Comments { get; } = [];

    /// <summary>Gets or sets the position of the first thing in the list that is no value, or of the place where it is cut.</summary>
    public int? UnreadAt { get; set; }

    /// <summary>Gets or sets the position of the first reference.</summary>
    public int? ReferenceAt { get; set; }

    /// <summary>Whether a word, such as a type or a macro, is in the declaration.</summary>
    public bool IsDeclaredWith(string word) => words.Contains(word);

    /// <summary>The values of a list that must be whole and hold only numbers.</summary>
    public List<int> Numbers() => (ReferenceAt ?? UnreadAt) is { } position ? throw Unread(position) : Values;

    /// <summary>The values as bytes. They may be signed, as those of a <c>char</c> array can be.</summary>
    public byte[] Bytes() => [.. Numbers().Select(value => value is >= sbyte.MinValue and <= byte.MaxValue
        ? (byte)value
        : throw Error($"has the value {value}, which is no byte"))];

    /// <summary>An error on the definition's line, which starts with its name.</summary>
    public AssetException Error(FormattableString cause) => source.ErrorAt(_start, $"{Quote.Of(Name)} {cause}");

    public AssetException Unread(int position)
    {
        source.Position = position;
        return source.Expected("a number");
    }
}
