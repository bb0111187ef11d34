using LcdBake.Compiler.Declarations;

namespace LcdBake.Compiler.Baking;

/// <summary>Finds the asset that an element names, much as C# would: the nearest enclosing type wins.</summary>
internal static class AssetLookup
{
    /// <summary>The best matches. None means that the name is unknown, and several that it is ambiguous.</summary>
    /// <param name="name">The name as written.</param>
    /// <param name="screen">The metadata name of the screen that wrote it.</param>
    /// <param name="assets">The fonts, or the pictures, of the project.</param>
    /// <param name="idOf">Gives an asset's identity.</param>
    public static IReadOnlyList<T> Find<T>(AssetName name, string screen, IEnumerable<T> assets, Func<T, AssetId> idOf)
    {
        List<T> matches = [.. assets.Where(asset => Matches(idOf(asset), name) && Encloses(idOf(asset).Scope, screen))];
        int nearest = matches.Select(Nearness).DefaultIfEmpty().Max();
        return matches.FindAll(asset => Nearness(asset) == nearest);

        int Nearness(T asset) => Encloses(idOf(asset).Site.Type, screen) ? idOf(asset).Site.Type.Length : 0;
    }

    /// <summary>The assets that any of the names can mean, in their own order.</summary>
    public static EquatableArray<T> Used<T>(
        IEnumerable<(AssetName Name, string Screen)> names, IReadOnlyList<T> assets, Func<T, AssetId> idOf)
    {
        ILookup<string, T> byName = assets.ToLookup(asset => idOf(asset).Name);
        HashSet<AssetId> used = [];
        foreach ((AssetName name, string screen) in names.Distinct())
        {
            IReadOnlyList<T> found = Find(name, screen, byName[name.Name[(name.Name.LastIndexOf('.') + 1)..]], idOf);

            // The message for an unknown name lists what there is.
            used.UnionWith((found.Count > 0 ? found : assets).Select(idOf));
        }

        return [.. assets.Where(asset => used.Contains(idOf(asset)))];
    }

    public static string FullName(AssetId id) => id.Site.Type.Replace('+', '.') + "." + id.Name;

    private static bool Matches(AssetId id, AssetName name) =>
        name.Type is not null ? id.Name == name.Name && id.Site.Type == name.Type
        : name.Name.Contains('.') ? ("." + FullName(id)).EndsWith("." + name.Name, StringComparison.Ordinal)
        : id.Name == name.Name;

    private static bool Encloses(string? type, string screen) =>
        type is null || (screen + "+").StartsWith(type + "+", StringComparison.Ordinal);
}
