using LcdBake.Compiler;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;
using LcdBake.Generator.Assets;
using LcdBake.Generator.Emitting;
using LcdBake.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Pipeline;

/// <summary>The steps that bake fonts and pictures, write their properties, and hand the tables on to the displays.</summary>
internal static class AssetSteps
{
    public static IncrementalValueProvider<EquatableArray<BakedAsset>> BakeFonts(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<AssetModel<FontDeclaration>> fonts,
        IncrementalValuesProvider<(DisplayModel Model, StringTable Strings)> displays,
        IncrementalValueProvider<AssetManifest> manifest)
    {
        IncrementalValueProvider<EquatableArray<FontUse>> uses = displays
            .Combine(fonts.Select(static (font, _) => font.Id).Gather())
            .SelectMany(static (pair, _) => pair.Left.Model.Declaration is { } display ? FontUse.Collect(display, pair.Left.Strings, pair.Right) : [])
            .Gather();

        IncrementalValuesProvider<(PartialProperty Property, BakedAsset Asset)> baked = fonts
            .Where(static font => font.Declaration is not null)
            .Combine(manifest)
            .Select(static (pair, _) => (Property: pair.Left.Property!, Font: pair.Left.Declaration!, File: FontStage.Locate(pair.Left.Declaration!, pair.Right)))
            .Select(static (font, cancellation) => (font.Property, Font: FontStage.Load(font.Font, font.File, AssetReader.Read, cancellation)))
            .WithTrackingName(Steps.LoadFont)
            .Combine(uses)
            .Select(static (pair, _) => (pair.Left.Property, pair.Left.Font, Request: FontStage.Subset(pair.Left.Font, pair.Right)))
            .Select(static (font, cancellation) => (font.Property, FontStage.Bake(font.Font, font.Request, cancellation)))
            .WithTrackingName(Steps.PackFont);

        return Finish(context, fonts, baked, AssetEmitter.EmitFont);
    }

    public static IncrementalValueProvider<EquatableArray<BakedAsset>> BakeImages(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<AssetModel<ImageDeclaration>> images,
        IncrementalValueProvider<AssetManifest> manifest)
    {
        IncrementalValuesProvider<(PartialProperty Property, BakedAsset Asset)> baked = images
            .Where(static image => image.Declaration is not null)
            .Combine(manifest)
            .Select(static (pair, _) => (Property: pair.Left.Property!, Image: pair.Left.Declaration!, File: ImageStage.Locate(pair.Left.Declaration!, pair.Right)))
            .Select(static (image, cancellation) => (image.Property, ImageStage.Bake(image.Image, image.File, AssetReader.Read, cancellation)))
            .WithTrackingName(Steps.BakeImage);

        return Finish(context, images, baked, AssetEmitter.EmitImage);
    }

    private static IncrementalValueProvider<EquatableArray<BakedAsset>> Finish<TDeclaration>(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<AssetModel<TDeclaration>> all,
        IncrementalValuesProvider<(PartialProperty Property, BakedAsset Asset)> baked,
        Func<PartialProperty, BakedAsset, CancellationToken, SourceFile> emit)
        where TDeclaration : class
    {
        context.RegisterSourceOutput(baked, (output, each) => output.Add(each.Asset.Fault is null
            ? emit(each.Property, each.Asset, output.CancellationToken)
            : StubEmitter.Emit(each.Property)));
        context.Report(baked.Select(static (each, _) => each.Asset.Fault!).Where(static fault => fault is not null));

        // A property that is misshapen or half typed is still a known name, so that the screens which use it stay silent.
        IncrementalValuesProvider<AssetModel<TDeclaration>> unbakeable = all.Where(static model => model.Declaration is null);
        return baked.Select(static (each, _) => each.Asset).Gather()
            .Combine(unbakeable.Select(static (model, _) => new BakedAsset(model.Id, null, default)).Gather())
            .Select(static (pair, _) => new EquatableArray<BakedAsset>([.. pair.Left, .. pair.Right]));
    }
}
