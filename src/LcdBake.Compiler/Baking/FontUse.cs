using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Screens;
using LcdBake.Compiler.Translations;

namespace LcdBake.Compiler.Baking;

/// <summary>What one display needs of one font.</summary>
/// <param name="Font">The font.</param>
/// <param name="Characters">All that its labels, translations and formats can produce.</param>
/// <param name="ShowsAnyText">Whether it shows strings that are not known until run time.</param>
internal sealed record FontUse(AssetId Font, string Characters, bool ShowsAnyText)
{
    public static EquatableArray<FontUse> Collect(DisplayDeclaration display, StringTable strings, IReadOnlyList<AssetId> fonts) =>
    [
        .. from element in display.Elements.OfType<TextDeclaration>()
           where element.Font is not null
           from font in AssetLookup.Find(element.Font!, element.Site.Type, fonts, id => id)
           group TextContent.Of(element, strings, []) by font into contents
           select new FontUse(
               contents.Key,
               CharacterSet.Of(contents.Select(content => content?.Repertoire ?? "")),
               contents.Any(content => content?.ShowsAnyText == true)),
    ];
}
