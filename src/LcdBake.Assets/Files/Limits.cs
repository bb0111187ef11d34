using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Files;

/// <summary>The largest input that is baked. Past a limit the answer is LCD103, decided before the memory is allocated.</summary>
internal static class Limits
{
    public const int FileMegabytes = 64;

    /// <summary>The size of a file, also after decompression.</summary>
    public const int FileBytes = FileMegabytes * 1024 * 1024;

    public const int ImageMegapixels = 64;

    /// <summary>The pixels of a picture, before and after resizing: 8192 by 8192.</summary>
    public const int ImagePixels = ImageMegapixels * 1024 * 1024;

    /// <summary>The size of a font, in pixels per em.</summary>
    public const int FontSize = 256;

    /// <summary>The glyphs in one table.</summary>
    public const int Glyphs = 65_535;

    public static AssetException FileTooLarge(long length) =>
        new(FaultCode.PastLimit, FormattableString.Invariant($"the file is {length:N0} bytes, past the limit of {FileMegabytes} MB"));

    public static AssetException UnpacksTooLarge() =>
        new(FaultCode.PastLimit, $"the file unpacks to more than the limit of {FileMegabytes} MB");
}
