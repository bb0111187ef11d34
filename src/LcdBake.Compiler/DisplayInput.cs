using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;

namespace LcdBake.Compiler;

/// <summary>All that compiling one display depends on. It holds only the assets that the display names, so no other can make it stale.</summary>
internal sealed record DisplayInput(DisplayDeclaration Display, StringTable Strings, EquatableArray<BakedAsset> Fonts, EquatableArray<BakedAsset> Images)
{
    public static DisplayInput Gather(DisplayDeclaration display, StringTable strings, IReadOnlyList<BakedAsset> fonts, IReadOnlyList<BakedAsset> images) => new(
        display,
        strings,
        AssetLookup.Used(from element in display.Elements where element.Font is not null select (element.Font!, element.Site.Type), fonts, font => font.Id),
        AssetLookup.Used(from element in display.Elements from name in element.Images select (name, element.Site.Type), images, image => image.Id));
}
