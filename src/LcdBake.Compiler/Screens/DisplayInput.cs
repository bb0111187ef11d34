using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Translations;

namespace LcdBake.Compiler.Screens;

/// <summary>All that compiling one display depends on. It holds only the assets that it names, so no other can make it stale.</summary>
internal sealed record DisplayInput(
    DisplayDeclaration Display,
    StringTable Strings,
    EquatableArray<BakedAsset> Fonts,
    EquatableArray<BakedAsset> Images)
{
    public static DisplayInput Gather(
        DisplayDeclaration display, StringTable strings, IReadOnlyList<BakedAsset> fonts, IReadOnlyList<BakedAsset> images)
    {
        return new DisplayInput(
            display, strings, Used(fonts, element => element.Font is { } font ? [font] : []), Used(images, element => element.Images));

        EquatableArray<BakedAsset> Used(IReadOnlyList<BakedAsset> assets, Func<ElementDeclaration, IEnumerable<AssetName>> names) =>
            AssetLookup.Used(display.Elements.SelectMany(names, (element, name) => (name, element.Site.Type)), assets, asset => asset.Id);
    }
}
