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
            writer.Comment(Invariant(
                $"{Source(asset)}: {font.CodePoints.Count()} characters in {font.SizeInBytes} bytes, ascent {font.Ascent}, descent {font.Descent}."));
            DotArt.Sheet(writer, font, cancellation);
        });

    public static SourceFile EmitImage(PartialProperty property, BakedAsset asset, CancellationToken cancellation) =>
        Emit(property, asset, nameof(BakedImage), writer =>
        {
            cancellation.ThrowIfCancellationRequested();
            BakedImage image = asset.AsImage();
            writer.Comment(Invariant($"{Source(asset)}: {image.Width} x {image.Height} dots in {asset.Table.Count} bytes."));
            DotArt.Picture(writer, image);
        });

    private static string Source(BakedAsset asset) => asset.Path is null ? "The built-in font" : Quote.Of(asset.Path);

    private static SourceFile Emit(PartialProperty property, BakedAsset asset, string type, Action<SourceWriter> describe)
    {
        var writer = new SourceWriter(property.Owner, property.Name);
        writer.Open(property.Owner.Headers[^1]);
        writer.Line($"private static global::LcdBake.{type}? s_lcd{property.Name};");
        writer.Gap();
        describe(writer);
        writer.Open($"{property.Header} => s_lcd{property.Name} ??= new(static () => new byte[]");
        writer.Bytes(asset.Table.AsSpan());
        writer.Close(");");
        return writer.Finish();
    }
}
