using LcdBake.Compiler;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Screens;
using LcdBake.Compiler.Translations;
using LcdBake.Generator.Assets;
using LcdBake.Generator.Emitting;
using LcdBake.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Pipeline;

internal sealed record TranslatedDisplay(DisplayModel Model, StringTable Strings);

/// <summary>The steps that read files: they load translations, bake fonts and pictures, and write the properties for those.</summary>
internal sealed class AssetSteps(IncrementalGeneratorInitializationContext context, Func<AssetFile, byte[]> read)
{
    private readonly IncrementalValueProvider<AssetManifest> _manifest = context.AdditionalTextsProvider
        .Where(AssetReader.IsManifest)
        .Select(static (file, cancellation) => AssetManifest.Parse(file.GetText(cancellation)?.ToString() ?? ""))
        .Collect()
        .Select(static (manifests, _) => manifests.FirstOrDefault() ?? AssetManifest.Empty);

    public IncrementalValuesProvider<TranslatedDisplay> Translate(IncrementalValuesProvider<DisplayModel> displays)
    {
        IncrementalValueProvider<EquatableArray<(string Display, StringTable Table)>> tables = displays
            .Choose(static display => display.Declaration is { Strings: not null } declaration ? declaration : null)
            .Combine(_manifest)
            .Select(static (pair, _) => StringFiles.Locate(pair.Left.Map.Site, pair.Left.Strings, pair.Right))
            .Select((files, _) => (files.Site.Type, Load(files)))
            .WithTrackingName(Steps.LoadStrings)
            .Gather();

        return displays.Combine(tables).Select(static (pair, _) => new TranslatedDisplay(
            pair.Left, pair.Right.FirstOrDefault(entry => entry.Display == pair.Left.Type.MetadataName).Table ?? StringTable.Empty));
    }

    public IncrementalValueProvider<EquatableArray<BakedAsset>> BakeFonts(
        IncrementalValuesProvider<AssetModel<FontDeclaration>> fonts, IncrementalValuesProvider<TranslatedDisplay> displays)
    {
        IncrementalValueProvider<EquatableArray<AssetId>> ids = fonts.Select(static (font, _) => font.Id).Gather();
        IncrementalValueProvider<EquatableArray<FontUse>> uses = displays
            .Combine(ids)
            .SelectMany(static (pair, _) => Uses(pair.Left, pair.Right))
            .Gather();

        IncrementalValuesProvider<(PartialProperty Property, LoadedFont Font)> loaded = fonts
            .Choose(static font => font.Sound)
            .Combine(_manifest)
            .Select(static (pair, _) => (Font: pair.Left, File: FontStage.Locate(pair.Left.Declaration, pair.Right)))
            .Select(static (each, _) => (each.Font.Property, Font: new LoadedFont(each.Font.Declaration, each.File)))
            .WithTrackingName(Steps.LoadFont);

        IncrementalValuesProvider<(PartialProperty Property, BakedAsset Asset)> baked = loaded
            .Combine(uses.Combine(ids).Combine(loaded.Select(static (each, _) => each.Font).Gather()))
            .Select(static (pair, _) =>
            {
                ((PartialProperty property, LoadedFont font), ((var allUses, var allIds), var allFonts)) = pair;
                return (Property: property, Job: FontStage.Plan(font, allUses, allIds, allFonts));
            })
            .Select((each, cancellation) => (each.Property, Pack(each.Job, cancellation)))
            .WithTrackingName(Steps.PackFont);

        return Publish(fonts, baked, AssetEmitter.EmitFont);
    }

    public IncrementalValueProvider<EquatableArray<BakedAsset>> BakeImages(IncrementalValuesProvider<AssetModel<ImageDeclaration>> images)
    {
        IncrementalValuesProvider<(PartialProperty Property, BakedAsset Asset)> baked = images
            .Choose(static image => image.Sound)
            .Combine(_manifest)
            .Select(static (pair, _) => (Image: pair.Left, File: ImageStage.Locate(pair.Left.Declaration, pair.Right)))
            .Select((each, cancellation) => (each.Image.Property, Bake(each.Image.Declaration, each.File, cancellation)))
            .WithTrackingName(Steps.BakeImage);

        return Publish(images, baked, AssetEmitter.EmitImage);
    }

    /// <summary>A failure is dropped here, because compiling the display works out the same texts and reports it.</summary>
    private static EquatableArray<FontUse> Uses(TranslatedDisplay display, EquatableArray<AssetId> fonts) =>
        display.Model.Declaration is { } declaration
            ? Guard.Run(declaration.Map.Site, () => FontUses.Collect(declaration, display.Strings, fonts), _ => [])
            : [];

    private BakedAsset Pack(FontJob job, CancellationToken cancellation) => Guard.Run(
        job.Declaration.Id.Site,
        () => FontStage.Bake(job, read, cancellation),
        fault => new BakedAsset(job.Declaration.Id, null, [], fault));

    private StringTable Load(StringFiles files) =>
        Guard.Run(files.Site, () => StringTable.Load(files, read), fault => new StringTable([], [fault]));

    private BakedAsset Bake(ImageDeclaration image, FileReference file, CancellationToken cancellation) => Guard.Run(
        image.Id.Site,
        () => ImageStage.Bake(image, file, read, cancellation),
        fault => new BakedAsset(image.Id, null, [], fault));

    /// <summary>Writes the properties, and returns the tables for the displays.</summary>
    private IncrementalValueProvider<EquatableArray<BakedAsset>> Publish<TDeclaration>(
        IncrementalValuesProvider<AssetModel<TDeclaration>> all,
        IncrementalValuesProvider<(PartialProperty Property, BakedAsset Asset)> baked,
        Func<PartialProperty, BakedAsset, CancellationToken, SourceFile> emit)
    {
        context.Publish(baked.Select((each, cancellation) => Write(each.Property, each.Asset, cancellation)));

        // A property that is misshapen or half typed is still a known name, so that the screens which use it stay silent.
        return baked.Select(static (each, _) => each.Asset).Gather()
            .Concat(all.Choose(static model => model.Sound is null ? new BakedAsset(model.Id, null, []) : null));

        Product Write(PartialProperty property, BakedAsset asset, CancellationToken cancellation) => asset.Table.Count > 0
            ? Guard.Run(
                asset.Id.Site, () => new Product(emit(property, asset, cancellation), asset.Warnings), fault => Stub(property, fault))
            : Stub(property, asset.Fault);

        // A font has no fault of its own when it is its fallback that failed.
        static Product Stub(PartialProperty property, Fault? fault) => new(StubEmitter.Emit(property, []), fault is null ? [] : [fault]);
    }
}
