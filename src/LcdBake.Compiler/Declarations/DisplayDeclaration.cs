using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;

namespace LcdBake.Compiler.Declarations;

/// <summary>All that the user wrote about a display, right or wrong.</summary>
/// <param name="Map">The panel and the memory attributes.</param>
/// <param name="Strings">The stem of the .resx files, if there are translations.</param>
/// <param name="Glyphs">The display's own glyphs, in order.</param>
/// <param name="Screens">The screens, in order.</param>
internal sealed record DisplayDeclaration(
    MapDeclaration Map,
    string? Strings,
    EquatableArray<GlyphDeclaration> Glyphs,
    EquatableArray<ScreenDeclaration> Screens)
{
    public IEnumerable<ElementDeclaration> Elements => Screens.SelectMany(screen => screen.Elements);
}

/// <summary>A screen: its fixed elements in the order in which they are painted, then its live ones.</summary>
internal sealed record ScreenDeclaration(string Name, Site Site, EquatableArray<ElementDeclaration> Elements);

internal sealed record GlyphDeclaration(Site Site, string Character, string Art);
