using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Faults;
using LcdBake.Generator.Reading;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes a <c>[Font]</c> or <c>[Image]</c> property: its table, and above it what the table shows.</summary>
internal static class AssetEmitter
{
    public static SourceFile EmitFont(PartialProperty property, BakedAsset asset, CancellationToken cancellation) =>
        Emit(property, asset, nameof(BakedFont), writer =>
        {
            BakedFont font = asset.AsFont();
            string size = Invariant($"{Literal.Count(font.CodePoints.Count(), "character")} in {font.SizeInBytes} bytes");
            writer.Comment(Invariant($"{Source(asset)}: {size}, ascent {font.Ascent}, descent {font.Descent}."));
            DotArt.Sheet(writer, font, cancellation);
        });

    public static SourceFile EmitImage(PartialProperty property, BakedAsset asset, CancellationToken cancellation) =>
        Emit(property, asset, nameof(BakedImage), writer =>
        {
            BakedImage image = asset.AsImage();
            writer.Comment(Invariant($"{Source(asset)}: {image.Width} x {image.Height} dots in {asset.Table.Count} bytes."));
            DotArt.Picture(writer, image, cancellation);
        });

    /// <summary>The file's name without its folder, which may be one of this machine only.</summary>
    private static string Source(BakedAsset asset) =>
        asset.Path is null ? "The built-in font" : Quote.Of(AssetPath.Name(asset.Path.Replace('\\', '/')));

    private static SourceFile Emit(PartialProperty property, BakedAsset asset, string type, Action<SourceWriter> describe)
    {
        var writer = new SourceWriter(property.Owner, property.Name);
        writer.Open(property.Owner.Headers[^1]);
        writer.Line($"private static global::LcdBake.{type}? {property.Field};");
        writer.Gap();
        describe(writer);
        writer.Open($"{property.Header} => {property.Field} ??= new(static () => new byte[]");
        writer.Bytes(asset.Table.AsSpan());
        writer.Close(");");
        return writer.Finish();
    }
}
