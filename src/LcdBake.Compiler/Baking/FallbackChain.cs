using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Baking;

/// <summary>A font, followed by its <c>Fallback</c>, by that font's, and so on.</summary>
/// <param name="Fonts">The fonts, from the one that is being baked.</param>
/// <param name="IsComplete">False if a link is broken. The font that has the broken link reports it.</param>
/// <param name="Fault">What is wrong with the first font's own link.</param>
internal sealed record FallbackChain(EquatableArray<LoadedFont> Fonts, bool IsComplete = true, Fault? Fault = null)
{
    /// <param name="font">The first font.</param>
    /// <param name="ids">Every font property, also those with the wrong shape.</param>
    /// <param name="all">The fonts that can be baked.</param>
    public static FallbackChain Of(LoadedFont font, IReadOnlyList<AssetId> ids, IReadOnlyList<LoadedFont> all)
    {
        List<LoadedFont> fonts = [font];
        while (fonts[^1].Declaration.Fallback is { } name)
        {
            IReadOnlyList<AssetId> found = Find(fonts[^1].Declaration, ids);
            LoadedFont? next = found is [var id] ? all.FirstOrDefault(other => other.Declaration.Id == id) : null;
            if (next is null || fonts.Contains(next))
            {
                Fault? fault = next == font ? Cycle(fonts) : fonts.Count == 1 && found.Count != 1 ? Unknown(font, name, found, ids) : null;
                return new FallbackChain([font], IsComplete: false, fault);
            }

            fonts.Add(next);
        }

        return new FallbackChain([.. fonts]);
    }

    /// <summary>The fonts that a font's <c>Fallback</c> can mean. Their privacy does not matter, since no code refers to them.</summary>
    public static IReadOnlyList<AssetId> Find(FontDeclaration font, IEnumerable<AssetId> ids) =>
        font.Fallback is null ? [] : AssetLookup.Find(font.Fallback, font.Id.Site.Type, ids, id => id with { Scope = null });

    private static Site SiteOf(LoadedFont font) => font.Declaration.Id.Site.At(nameof(FontDeclaration.Fallback));

    private static Fault Cycle(List<LoadedFont> fonts) => new(
        FaultCode.BadAssetOption,
        SiteOf(fonts[0]),
        $"The fallbacks form a cycle: {string.Join(" -> ", fonts.Append(fonts[0]).Select(each => each.Declaration.Id.Name))}; remove one");

    private static Fault Unknown(LoadedFont font, AssetName name, IReadOnlyList<AssetId> found, IReadOnlyList<AssetId> ids) => new(
        FaultCode.UnknownName,
        SiteOf(font),
        found.Count > 1
            ? $"{Quote.Of(name.Name)} could be {string.Join(" or ", found.Select(AssetLookup.FullName))}; name its type too"
            : $"{Quote.Of(name.Name)} is not a [Font] property of this project; "
                + (Spelling.Nearest(name.Name, ids.Select(id => id.Name)) is { } nearest
                    ? $"did you mean {nearest}?"
                    : "declare one, and name it with nameof"));
}
