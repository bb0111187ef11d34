using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Painting;

namespace LcdBake.Compiler.Screens;

/// <summary>What the screens of one display are laid out with, and where their faults go.</summary>
internal sealed class BuildContext(DisplayInput input, EquatableArray<OwnGlyph> glyphs, List<Fault> faults)
{
    public LcdPanel Panel => input.Display.Map.Panel;

    public StringTable Strings => input.Strings;

    public List<Fault> Faults => faults;

    public PaintContext Paint { get; } = new(input.Display.Map.Panel, [.. glyphs.Select(glyph => glyph.ToRuntime())]);

    public PlaceRules Places { get; } = new(input.Display.Map.Panel, faults);

    public BakedAsset? FindFont(AssetName name, Site site) => Find(name, site, input.Fonts, "[Font]");

    public BakedAsset? FindImage(AssetName name, Site site) => Find(name, site, input.Images, "[Image]");

    /// <summary>Adds a fault, and returns the null that stands for a faulty element.</summary>
    public PlacedElement? Fail(FaultCode code, Site site, string message)
    {
        faults.Add(new Fault(code, site, message));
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
        string rivals = string.Join(" or ", found.Select(asset => AssetLookup.FullName(asset.Id)));
        Fail(FaultCode.UnknownName, site, found.Count > 1
            ? $"{Quote.Of(name.Name)} could be {rivals}; name its type too"
            : $"{Quote.Of(name.Name)} is no {attribute} property that this screen can see in this project; "
                + (known.Length > 0 ? $"the project has {string.Join(", ", known)}" : "declare one, and name it with nameof"));
        return null;
    }
}
