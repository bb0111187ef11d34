using LcdBake.Compiler;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Export.Model;
using LcdBake.Generator.Assets;
using LcdBake.Generator.Pipeline;
using LcdBake.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator;

/// <summary>Reads the declarations, has the compiler bake them, and writes the result as C#.</summary>
/// <remarks>
/// Each costly step comes after a cheap one that narrows its input to what it really depends on, so that Roslyn can
/// skip it: a file is decoded again only when its hash changes, and a font is packed again only when its characters do.
/// </remarks>
[Generator(LanguageNames.CSharp)]
public sealed class LcdBakeGenerator : IIncrementalGenerator
{
    private readonly Func<AssetFile, byte[]> _read;

    /// <summary>Creates a generator that reads assets from the disk.</summary>
    public LcdBakeGenerator()
        : this(AssetReader.Read)
    {
    }

    internal LcdBakeGenerator(Func<AssetFile, byte[]> read) => _read = read;

    /// <summary>Gets what is given the compiled project, or null if that has errors.</summary>
    internal Action<ExportInput?>? OnCompiled { get; init; }

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<DisplayModel> displays =
            context.Classes<LcdAttribute, DisplayModel>(DisplayReader.Read).WithTrackingName(Steps.ReadDisplay);
        IncrementalValuesProvider<AssetModel<FontDeclaration>> fonts =
            context.Properties<FontAttribute, AssetModel<FontDeclaration>>(AssetPropertyReader.ReadFont)
                .WithTrackingName(Steps.ReadAsset);
        IncrementalValuesProvider<AssetModel<ImageDeclaration>> images =
            context.Properties<ImageAttribute, AssetModel<ImageDeclaration>>(AssetPropertyReader.ReadImage)
                .WithTrackingName(Steps.ReadAsset);

        var assets = new AssetSteps(context, _read);
        IncrementalValuesProvider<TranslatedDisplay> translated = assets.Translate(displays);
        IncrementalValueProvider<EquatableArray<BakedAsset>> bakedFonts = assets.BakeFonts(fonts, translated);
        IncrementalValueProvider<EquatableArray<BakedAsset>> bakedImages = assets.BakeImages(images);
        IncrementalValueProvider<ExportInput?> project =
            ExportSteps.Gather(context, DisplaySteps.Register(context, translated, bakedFonts, bakedImages), bakedFonts, bakedImages);
        ExportSteps.Check(context, project);
        if (OnCompiled is { } onCompiled)
        {
            context.RegisterSourceOutput(project, (_, compiled) => onCompiled(compiled));
        }

        ShapeSteps.Register(context, displays, fonts.Choose(static font => font.Stray), images.Choose(static image => image.Stray));
    }
}
