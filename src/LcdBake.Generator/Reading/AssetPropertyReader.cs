using LcdBake.Assets.Images;
using LcdBake.Compiler.Declarations;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Reading;

/// <summary>A <c>[Font]</c> or <c>[Image]</c> property, which is either sound or a stray.</summary>
internal sealed record AssetModel<TDeclaration>(AssetId Id, SoundAsset<TDeclaration>? Sound, StrayProperty? Stray);

internal sealed record SoundAsset<TDeclaration>(TDeclaration Declaration, PartialProperty Property);

/// <summary>Reads <c>[Font]</c> and <c>[Image]</c> properties.</summary>
internal static class AssetPropertyReader
{
    public static AssetModel<FontDeclaration> ReadFont(
        IPropertySymbol property, Compilation compilation, CancellationToken cancellation) =>
        Read(property, (id, use) => Font(id, use, property.ContainingType), compilation, cancellation);

    public static AssetModel<ImageDeclaration> ReadImage(
        IPropertySymbol property, Compilation compilation, CancellationToken cancellation) =>
        Read(property, (id, use) => Image(id, use, property.Type), compilation, cancellation);

    private static FontDeclaration Font(AssetId id, AttributeUse use, INamedTypeSymbol owner)
    {
        var font = new FontDeclaration(id, use.Argument("path") is null ? null : use.String("path") ?? "")
        {
            Size = use.Int(nameof(FontAttribute.Size)),
            Characters = use.Text(nameof(FontAttribute.Characters)),
            Ranges = use.Text(nameof(FontAttribute.Ranges)),
            Scale = use.Int(nameof(FontAttribute.Scale)) ?? 1,
            Advance = use.Int(nameof(FontAttribute.Advance)),
        };
        INamedTypeSymbol? display = font.Path is null ? owner.AndParents().FirstOrDefault(type => type.Has(Role.Display)) : null;
        return display is not null && MapReader.Read(display) is { } map && PanelRules.Check(map.Panel) is null
            ? font with { CellWidth = map.Panel.CellWidth, Glyphs = DisplayReader.Glyphs(AttributeUse.On(display)) }
            : font;
    }

    private static ImageDeclaration Image(AssetId id, AttributeUse use, ITypeSymbol type) => new(
        id,
        use.String("path") ?? "",
        new ImageOptions(
            use.Int(nameof(ImageAttribute.Width)),
            use.Int(nameof(ImageAttribute.Height)),
            use.Int(nameof(ImageAttribute.Threshold)) ?? ImageOptions.DefaultThreshold,
            (Dither)(use.Int(nameof(ImageAttribute.Dither)) ?? 0),
            use.Flag(nameof(ImageAttribute.Invert)),
            (ImageInk)(use.Int(nameof(ImageAttribute.Ink)) ?? 0))
        {
            IsAnimation = type.Name == nameof(BakedAnimation),
        });

    private static AssetModel<T> Read<T>(
        IPropertySymbol property, Func<AssetId, AttributeUse, T> declare, Compilation compilation, CancellationToken cancellation)
    {
        INamedTypeSymbol owner = property.ContainingType;
        AttributeUse use = AttributeUse.On(property).First(each => Roles.Of(each.Name) == Role.Asset);
        var id = new AssetId(use.Site, $"{Names.Qualified(owner)}.{Names.Identifier(property.Name)}", ScopeOf(property));
        return use.IsWellFormed && ShapeRules.IsSound(property) && ShapeRules.CanExtend(owner) && LanguageRules.Check(owner) is null
            ? new AssetModel<T>(id, new SoundAsset<T>(declare(id, use), PartialProperty.Of(property)), null)
            : new AssetModel<T>(id, null, StrayProperty.Of(property, compilation, cancellation));
    }

    /// <summary>The innermost type that hides the symbol from the code around it, or whose type parameters its name needs.</summary>
    private static string? ScopeOf(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol { Arity: > 0 } generic => AttributeUse.MetadataName(generic),
        { ContainingType: null } => null,
        { DeclaredAccessibility: Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal } =>
            ScopeOf(symbol.ContainingType),
        _ => AttributeUse.MetadataName(symbol.ContainingType),
    };
}
