using LcdBake.Assets.Faults;
using static System.FormattableString;

namespace LcdBake.Assets.Images;

/// <summary>Words the errors of a binary picture format, so that all of them read alike.</summary>
internal sealed class ImageFormat(string name)
{
    public static ImageFormat Png { get; } = new("PNG");

    public static ImageFormat Bmp { get; } = new("BMP");

    public static ImageFormat Gif { get; } = new("GIF");

    public static ImageFormat Jpeg { get; } = new("JPEG");

    public AssetException Truncated() => Unreadable($"the {name} picture is truncated; copy or save it again");

    public AssetException Corrupt(FormattableString cause) => Unreadable($"the {name} picture is corrupt: {Invariant(cause)}");

    public AssetException Unsupported(FormattableString feature) =>
        Unreadable($"the {name} picture uses {Invariant(feature)}, which is not supported; save it as an ordinary PNG");

    private static AssetException Unreadable(string message) => new(FaultCode.FileUnreadable, message);
}
