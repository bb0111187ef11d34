using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake.Compiler.Elements;

/// <summary>What the elements of one class are laid out with, and where their faults go.</summary>
/// <param name="Paint">The display's coordinates and typefaces.</param>
/// <param name="Strings">Its translations.</param>
/// <param name="Fonts">The fonts that it names.</param>
/// <param name="Images">The pictures that it names.</param>
/// <param name="Layers">What each of its screens, parts and pop-ups is, by the metadata name of the class.</param>
/// <param name="Faults">The faults so far.</param>
internal sealed record LayoutContext(
    PaintContext Paint,
    StringTable Strings,
    EquatableArray<BakedAsset> Fonts,
    EquatableArray<BakedAsset> Images,
    IReadOnlyDictionary<string, LayerKind> Layers,
    List<Fault> Faults)
{
    public Viewport Viewport => Paint.Viewport;

    /// <summary>Gets the rules for the panel, or for the pop-up that the elements are in.</summary>
    public PlaceRules Places { get; init; } = new("panel", Paint.Viewport.Width, Paint.Viewport.Height, Paint.Viewport.CellWidth, Faults);

    /// <summary>Gets whether the class has members that could not be read. Their own errors are reported elsewhere.</summary>
    public bool HasBrokenMembers { get; init; }

    public BakedAsset? FindFont(AssetName name, Site site) => Find(name, site, Fonts, "[Font]");

    public BakedAsset? FindImage(AssetName name, Site site) => Find(name, site, Images, "[Image]");

    /// <summary>What a class is to this display; null if it is none of its screens, parts and pop-ups.</summary>
    public LayerKind? KindOf(DataType type) => Layers.TryGetValue(type.MetadataName ?? "", out LayerKind kind) ? kind : null;

    /// <summary>Adds a fault, and returns the null that stands for a faulty element.</summary>
    public PlacedElement? Fail(FaultCode code, Site site, string message)
    {
        Faults.Add(new Fault(code, site, message));
        return null;
    }

    /// <summary>Null for an unknown name, which is a fault here, and for an asset that has reported a fault of its own.</summary>
    private BakedAsset? Find(AssetName name, Site site, EquatableArray<BakedAsset> assets, string attribute)
    {
        IReadOnlyList<BakedAsset> found = AssetLookup.Find(name, site.Type, assets, asset => asset.Id);
        if (found is [var only])
        {
            return only.Table.Count > 0 ? only : null;
        }

        string[] known = [.. assets.Select(asset => asset.Id.Name).Distinct().Take(8)];
        string candidates = string.Join(" or ", found.Select(asset => AssetLookup.FullName(asset.Id)));
        Fail(FaultCode.UnknownName, site, found.Count > 1
            ? $"{Quote.Of(name.Name)} could be {candidates}; name its type too"
            : $"{Quote.Of(name.Name)} is no {attribute} property that this screen can see in this project; "
                + (known.Length > 0 ? $"the project has {string.Join(", ", known)}" : "declare one, and name it with nameof"));
        return null;
    }
}
