using LcdBake.Compiler;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Images;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Reading;

/// <summary>A <c>[Font]</c> or <c>[Image]</c> property: either a declaration and its property, or a stray.</summary>
internal sealed record AssetModel<TDeclaration>(AssetId Id, TDeclaration? Declaration, PartialProperty? Property, EquatableArray<StrayProperty> Strays)
    where TDeclaration : class;

/// <summary>Reads <c>[Font]</c> and <c>[Image]</c> properties.</summary>
internal static class AssetPropertyReader
{
    public static AssetModel<FontDeclaration> ReadFont(IPropertySymbol property) => Read(property, (id, use) =>
    {
        string? path = use.Argument("path") is null ? null : use.String("path") ?? "";
        INamedTypeSymbol? display = path is null ? property.ContainingType.AndParents().FirstOrDefault(type => type.Has(Role.Display)) : null;
        var font = new FontDeclaration(id, path)
        {
            Size = use.Int(nameof(FontAttribute.Size)),
            Characters = use.String(nameof(FontAttribute.Characters)),
            Ranges = use.String(nameof(FontAttribute.Ranges)),
            Scale = use.Int(nameof(FontAttribute.Scale)) ?? 1,
            Advance = use.Int(nameof(FontAttribute.Advance)),
        };
        return display is not null && MapReader.Read(display) is { } map && PanelRules.Check(map.Panel) is null
            ? font with { CellWidth = map.Panel.CellWidth, Glyphs = DisplayReader.Glyphs(AttributeUse.On(display)) }
            : font;
    });

    public static AssetModel<ImageDeclaration> ReadImage(IPropertySymbol property) => Read(property, (id, use) => new ImageDeclaration(
        id,
        use.String("path") ?? "",
        new ImageOptions(
            use.Int(nameof(ImageAttribute.Width)),
            use.Int(nameof(ImageAttribute.Height)),
            use.Int(nameof(ImageAttribute.Threshold)) ?? 128,
            (Dither)(use.Int(nameof(ImageAttribute.Dither)) ?? 0),
            use.Flag(nameof(ImageAttribute.Invert)))));

    private static AssetModel<T> Read<T>(IPropertySymbol property, Func<AssetId, AttributeUse, T> declare)
        where T : class
    {
        AttributeUse use = AttributeUse.On(property).First(each => Roles.Of(each.Name) == Role.Asset);
        bool isShared = IsVisible(property) && property.ContainingType.AndParents().All(type => type.Arity == 0 && IsVisible(type));
        var id = new AssetId(use.Site, $"{Names.Qualified(property.ContainingType)}.{Names.Identifier(property.Name)}", isShared);
        return use.IsWellFormed && ShapeRules.CanImplement(property) && ShapeRules.IsWellShaped(property) && !ShapeRules.Fatal(property).Any()
            ? new AssetModel<T>(id, declare(id, use), PartialProperty.Of(property), [])
            : new AssetModel<T>(id, null, null, [StrayProperty.Of(property)]);
    }

    private static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;
}
