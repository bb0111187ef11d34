using LcdBake.Compiler.Baking;

namespace LcdBake.Export.Model;

/// <summary>A project as the compiler has left it.</summary>
/// <param name="Name">The name of its assembly.</param>
/// <param name="Displays">Its displays, each with its <c>[Lcd]</c>.</param>
/// <param name="Fonts">All its fonts.</param>
/// <param name="Images">All its pictures and animations.</param>
/// <param name="Ranges">The characters that strings may use, as in <c>20-7E,B0</c>; null for all that their fonts have.</param>
internal sealed record ExportInput(
    string Name,
    EquatableArray<(Site Site, CompiledDisplay Display)> Displays,
    EquatableArray<BakedAsset> Fonts,
    EquatableArray<BakedAsset> Images,
    string? Ranges = null)
{
    /// <summary>What the C names of a class start with: its own name, or its full name if another class has that too.</summary>
    public string NameOf(string type)
    {
        IEnumerable<string> all = Displays.Select(each => each.Site.Type).Concat(Fonts.Concat(Images).Select(asset => asset.Id.Site.Type));
        return all.Any(other => other != type && Simple(other) == Simple(type))
            ? type.Replace('+', '.').Replace("`", "")
            : Simple(type).Split('`')[0];

        static string Simple(string name) => name.Split('.', '+').Last();
    }
}
