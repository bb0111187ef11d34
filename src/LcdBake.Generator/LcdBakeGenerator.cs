using LcdBake.Compiler;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;
using LcdBake.Generator.Assets;
using LcdBake.Generator.Emitting;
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
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<AssetManifest> manifest = context.AdditionalTextsProvider
            .Where(AssetReader.IsManifest)
            .Select(static (file, cancellation) => AssetManifest.Parse(file.GetText(cancellation)?.ToString() ?? ""))
            .Collect()
            .Select(static (manifests, _) => manifests.FirstOrDefault() ?? AssetManifest.Empty);

        IncrementalValuesProvider<DisplayModel> displays = context.Types<LcdAttribute, DisplayModel>(DisplayReader.Read).WithTrackingName(Steps.ReadDisplay);
        IncrementalValuesProvider<AssetModel<FontDeclaration>> fonts = context.Properties<FontAttribute, AssetModel<FontDeclaration>>(AssetPropertyReader.ReadFont);
        IncrementalValuesProvider<AssetModel<ImageDeclaration>> images = context.Properties<ImageAttribute, AssetModel<ImageDeclaration>>(AssetPropertyReader.ReadImage);

        IncrementalValuesProvider<(DisplayModel Model, StringTable Strings)> translated = Translate(displays, manifest);
        IncrementalValueProvider<EquatableArray<BakedAsset>> bakedFonts = AssetSteps.BakeFonts(context, fonts, translated, manifest);
        IncrementalValueProvider<EquatableArray<BakedAsset>> bakedImages = AssetSteps.BakeImages(context, images, manifest);

        IncrementalValuesProvider<(DisplayModel Model, DisplayOutcome? Outcome)> compiled = translated
            .Combine(bakedFonts.Combine(bakedImages))
            .Select(static (pair, _) => (pair.Left.Model, Input: pair.Left.Model.Declaration is { } declaration
                ? DisplayInput.Gather(declaration, pair.Left.Strings, pair.Right.Left, pair.Right.Right)
                : null))
            .Select(static (display, cancellation) => (display.Model, display.Input is null ? null : DisplayCompiler.Compile(display.Input, cancellation)))
            .WithTrackingName(Steps.CompileDisplay);

        context.RegisterSourceOutput(compiled, static (output, display) => output.Add(DisplayEmitter.Emit(display.Model, display.Outcome)));
        context.Report(compiled.SelectMany(static (display, _) => display.Outcome?.Faults ?? []));
        ShapeSteps.Register(context, displays, fonts.SelectMany(static (font, _) => font.Strays), images.SelectMany(static (image, _) => image.Strays));
    }

    private static IncrementalValuesProvider<(DisplayModel Model, StringTable Strings)> Translate(
        IncrementalValuesProvider<DisplayModel> displays,
        IncrementalValueProvider<AssetManifest> manifest)
    {
        IncrementalValueProvider<EquatableArray<(string Display, StringTable Table)>> tables = displays
            .Where(static display => display.Declaration?.Strings is not null)
            .Combine(manifest)
            .Select(static (pair, _) => StringFiles.Locate(pair.Left.Declaration!.Map.Site, pair.Left.Declaration.Strings, pair.Right))
            .Select(static (files, _) => (files.Site.Type, StringTable.Load(files, AssetReader.Read)))
            .WithTrackingName(Steps.LoadStrings)
            .Gather();

        return displays.Combine(tables).Select(static (pair, _) =>
            (pair.Left, pair.Right.FirstOrDefault(entry => entry.Display == pair.Left.Type.MetadataName).Table ?? StringTable.Empty));
    }
}
