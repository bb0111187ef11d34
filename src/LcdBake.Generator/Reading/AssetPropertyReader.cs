using System.Globalization;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Images.Model;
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
        Read(property, (id, use) => Font(id, use, property.ContainingType, compilation, cancellation), compilation, cancellation);

    public static AssetModel<ImageDeclaration> ReadImage(
        IPropertySymbol property, Compilation compilation, CancellationToken cancellation) =>
        Read(property, (id, use) => Image(id, use, property.Type), compilation, cancellation);

    private static FontDeclaration Font(
        AssetId id, AttributeUse use, INamedTypeSymbol owner, Compilation compilation, CancellationToken cancellation)
    {
        var font = new FontDeclaration(id, use.Argument("path") is null ? null : use.String("path") ?? "")
        {
            Options = new FontOptions(
                use.Int(nameof(FontAttribute.Size)),
                use.Int(nameof(FontAttribute.Weight)),
                use.Argument(nameof(FontAttribute.Face)) is { IsNull: false } face ? FaceText(face) : null,
                use.String(nameof(FontAttribute.Charset))),
            Fallback = Fallback(use, compilation, cancellation),
            Kerning = use.Flag(nameof(FontAttribute.Kerning)),
            TabularDigits = use.Flag(nameof(FontAttribute.TabularDigits)),
            Proportional = use.Flag(nameof(FontAttribute.Proportional)),
            Smooth = use.Flag(nameof(FontAttribute.Smooth)),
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

    /// <summary>The argument is an <see cref="object"/>, so that it takes an index or a name. Anything else names no face.</summary>
    private static string FaceText(TypedConstant face) =>
        face.Kind == TypedConstantKind.Array ? "[]" : Convert.ToString(face.Value, CultureInfo.InvariantCulture);

    /// <summary><c>nameof(Fonts.Big)</c> is only "Big" once it is compiled, so the type is taken from the source.</summary>
    private static AssetName? Fallback(AttributeUse use, Compilation compilation, CancellationToken cancellation)
    {
        const string Argument = nameof(FontAttribute.Fallback);
        INamedTypeSymbol? owner = use.NameOfTarget(Argument) is { } access
            ? compilation.GetSemanticModel(access.SyntaxTree).GetSymbolInfo(access, cancellation).Symbol?.ContainingType
            : null;
        return use.String(Argument) is { } name ? new AssetName(name, owner is null ? null : AttributeUse.MetadataName(owner)) : null;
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
            Glyph = use.String(nameof(ImageAttribute.Glyph)),
            Size = use.Int(nameof(ImageAttribute.Size)),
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
