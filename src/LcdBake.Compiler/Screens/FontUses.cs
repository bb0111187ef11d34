using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;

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
               users.Key, CharacterSet.Of(contents.Select(content => content.Repertoire)), contents.Any(content => content.ShowsAnyText)),
    ];
}
