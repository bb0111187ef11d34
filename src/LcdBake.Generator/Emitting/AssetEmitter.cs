using LcdBake.Assets.Fonts.Packing;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Fonts;
using LcdBake.Generator.Reading;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes a <c>[Font]</c> or <c>[Image]</c> property: its table, and above it what the table shows.</summary>
internal static class AssetEmitter
{
    /// <summary>
    /// The longest picture that is written as an array, a megapixel. The C# compiler needs some 600 bytes of memory for each element,
    /// so a photograph whose <c>Width</c> was forgotten would cost gigabytes.
    /// </summary>
    private const int LongestPictureArray = 128 * 1024;

    /// <summary>The longest font that is written as an array. A longer one is written as text, in its 7-bit form.</summary>
    private const int LongestFontArray = 8 * 1024;

    public static SourceFile EmitFont(PartialProperty property, BakedAsset asset, CancellationToken cancellation)
    {
        BakedFont font = asset.AsFont();
        int[] codePoints = [.. font.CodePoints];
        if (asset.Table.Count > LongestFontArray)
        {
            asset = asset with { Table = new(TableBytes.ToSevenBit(asset.Table.AsSpan())) };
        }

        return Emit(property, asset, nameof(BakedFont), writer =>
        {
            string size = Invariant($"{Literal.Count(codePoints.Length, "character")} in {asset.Table.Count} bytes");
            string scale = font.Scale > 1 ? Invariant($", shown {font.Scale} times as large as here") : "";
            string defaults = asset.DefaultRanges.Length > 0 ? $", DefaultRanges = \"{asset.DefaultRanges}\"" : "";
            writer.Comment(Invariant($"{Source(asset)}: {size}, ascent {font.Ascent}, descent {font.Descent}{scale}."));
            DotArt.Sheet(writer, font, cancellation);
            writer.Line($"[global::LcdBake.CompilerServices.BakedCharacters(\"{CodeRanges.Format(codePoints)}\"{defaults})]");
        });
    }

    public static SourceFile EmitImage(PartialProperty property, BakedAsset asset, CancellationToken cancellation) =>
        asset.IsAnimation ? EmitAnimation(property, asset, cancellation) : Emit(property, asset, nameof(BakedImage), writer =>
        {
            BakedImage image = asset.AsImage();
            writer.Comment(Invariant($"{Source(asset)}: {image.Width} x {image.Height} dots in {asset.Table.Count} bytes."));
            DotArt.Picture(writer, image, cancellation);
        });

    private static SourceFile EmitAnimation(PartialProperty property, BakedAsset asset, CancellationToken cancellation) =>
        Emit(property, asset, nameof(BakedAnimation), writer =>
        {
            BakedAnimation animation = asset.AsAnimation();
            string frames = Invariant($"{Literal.Count(animation.Count, "frame")} of {animation.Width} x {animation.Height} dots");
            writer.Comment(Invariant($"{Source(asset)}: {frames} in {asset.Table.Count} bytes."));
            DotArt.Frames(writer, animation, cancellation);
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
        if (type != nameof(BakedFont) && asset.Table.Count > LongestPictureArray)
        {
            WriteAsText(writer, property, asset);
        }
        else if (type == nameof(BakedFont) && asset.Table[0] == TableBytes.SevenBitVersion)
        {
            writer.Line($"{property.Header} => {property.Field} ??= new(static () => table_{property.Field});");
            writer.Gap();
            writer.Line($"private static global::System.ReadOnlySpan<byte> table_{property.Field} =>");
            writer.Ascii(asset.Table.AsSpan());
        }
        else
        {
            writer.Open($"{property.Header} => {property.Field} ??= new(static () => new byte[]");
            writer.Bytes(asset.Table.AsSpan());
            writer.Close(");");
        }

        return writer.Finish();
    }

    /// <summary>Writes the table as Base64, in a UTF-8 literal because an assembly has room for only 16 MB of strings.</summary>
    private static void WriteAsText(SourceWriter writer, PartialProperty property, BakedAsset asset)
    {
        string table = $"table_{property.Field}";
        string base64 = Convert.ToBase64String(asset.Table.AsSpan().ToArray(), Base64FormattingOptions.InsertLineBreaks);
        writer.Line($"{property.Header} => {property.Field} ??= new(static () => {table} ??=");
        writer.Line("    global::System.Convert.FromBase64String(global::System.Text.Encoding.ASCII.GetString(");
        writer.List([$"\"\"\"\n{base64.Replace("\r", "")}\n\"\"\"u8.ToArray()"], ")));");
        writer.Gap();
        writer.Line($"private static byte[]? {table};");
    }
}
