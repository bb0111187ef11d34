using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Translations;
using LcdBake.Text;

namespace LcdBake.Compiler.Screens;

/// <summary>Finds what a display needs of each font.</summary>
internal static class FontUses
{
    public static EquatableArray<FontUse> Collect(DisplayDeclaration display, StringTable strings, IReadOnlyList<AssetId> fonts) =>
    [
        .. from element in display.Elements
           where element.Font is not null
           from font in AssetLookup.Find(element.Font!, element.Site.Type, fonts, id => id)
           group element by font into users
           let contents = users.SelectMany(element => element.Contents(strings)).ToArray()
           select new FontUse(
               users.Key,
               CharacterSet.Of(contents.SelectMany(Shown)),
               CharacterSet.Of(contents.Select(content => content.Repertoire)),
               contents.Any(content => content.ShowsAnyText) ? Defaults(strings) : ""),
    ];

    /// <summary>An invisible character or a tab counts only as a whole text, where it can only be meant as an icon.</summary>
    private static IEnumerable<int> Shown(TextContent content) =>
        from text in content.Phrases.Select(phrase => phrase.Text).Concat(content.Format?.Required ?? [])
        let characters = CodePoints.Enumerate(text).ToList()
        from character in characters
        where character is not ('\n' or '\r') && (characters.Count == 1 || (character != '\t' && !CodePoints.IsInvisible(character)))
        select character;

    /// <summary>
    /// Latin-1, each language's alphabet, and the letters of the translations. The neutral language has no name to go by.
    /// </summary>
    private static string Defaults(StringTable strings) => CharacterSet.Of(
    [
        DefaultCharacters.For(strings.Cultures),
        .. strings.Languages.SelectMany(language => language.Strings.Values).Select(text => string.Concat(text.Where(char.IsLetter))),
        .. strings.Languages.Take(1).Select(neutral => DefaultCharacters.AlphabetOf(string.Concat(neutral.Strings.Values))),
    ]);
}
