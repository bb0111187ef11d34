using LcdBake.Assets.Images;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Baking;

/// <summary>From an <c>[Image]</c> to its table.</summary>
internal static class ImageStage
{
    public static FileReference Locate(ImageDeclaration image, AssetManifest manifest) =>
        FileReference.Find(image.Id.Site.At("path"), image.Path, manifest);

    public static BakedAsset Bake(ImageDeclaration image, FileReference file, Func<AssetFile, byte[]> read, CancellationToken cancellation)
    {
        (BakeResult? result, Fault? fault) = file.Decode(read, bytes => ImageBaker.Bake(bytes, image.Options, cancellation));
        return new BakedAsset(image.Id, image.Path, new EquatableArray<byte>(result?.Table ?? []), fault)
        {
            IsAnimation = image.Options.IsAnimation,
            Warnings = [.. (result?.Warnings ?? []).Select(warning => FileReference.FaultFor(file.Site, file.Path, warning))],
        };
    }
}
