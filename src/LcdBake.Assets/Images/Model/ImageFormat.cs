using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Model;

/// <summary>Words the errors of a binary picture format, so that all of them read alike.</summary>
internal sealed class ImageFormat(string name, bool isLittleEndian = false)
{
    public static ImageFormat Png { get; } = new("PNG");

    public static ImageFormat Bmp { get; } = new("BMP", isLittleEndian: true);

    public static ImageFormat Gif { get; } = new("GIF", isLittleEndian: true);

    public static ImageFormat Jpeg { get; } = new("JPEG");

    /// <summary>A reader in the format's byte order, for which reading past the end means that the file is truncated.</summary>
    public ByteReader Reader(byte[] bytes) => new(bytes, name, _ => Truncated()) { IsLittleEndian = isLittleEndian };

    public AssetException Truncated() => Unreadable($"the {name} picture is truncated; copy or save it again");

    public AssetException Corrupt(FormattableString cause) => Unreadable($"the {name} picture is corrupt: {Invariant(cause)}");

    public AssetException Unsupported(FormattableString feature) =>
        Unreadable($"the {name} picture uses {Invariant(feature)}, which is not supported; save it as an ordinary PNG");

    private static AssetException Unreadable(string message) => new(FaultCode.FileUnreadable, message);
}
