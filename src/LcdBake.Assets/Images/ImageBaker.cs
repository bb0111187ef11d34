using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Images;
using static System.FormattableString;

namespace LcdBake.Assets.Images;

/// <summary>Turns a picture file into the table of a <see cref="BakedImage"/>: decode to grey, resize, halftone, pack.</summary>
internal static class ImageBaker
{
    /// <exception cref="AssetException">The file or an option is at fault. Nothing else escapes but cancellation.</exception>
    public static byte[] Bake(byte[] file, ImageOptions options, CancellationToken cancellation)
    {
        Check(options);
        try
        {
            GreyImage picture = ImageReader.Read(file, cancellation);
            (int width, int height) = TargetSize(picture, options);
            picture = AreaResizer.Resize(picture, width, height, cancellation);
            return ImageTable.Write(Halftone.Apply(picture, options, cancellation));
        }
        catch (Exception exception) when (exception is not (AssetException or OperationCanceledException))
        {
            // An exception that leaves a generator takes all of its output with it, and hides the cause behind missing members.
            throw new AssetException(FaultCode.FileUnreadable, $"the picture cannot be decoded: {exception.Message.TrimEnd('.')}");
        }
    }

    private static void Check(ImageOptions options)
    {
        Require(options.Width is null or > 0, nameof(options.Width), options.Width, "1 or more, or leave it out");
        Require(options.Height is null or > 0, nameof(options.Height), options.Height, "1 or more, or leave it out");
        Require(options.Threshold is >= 0 and <= ImageOptions.MaxThreshold, nameof(options.Threshold), options.Threshold, "0 to 256");
        Require(
            options.Dither is >= Dither.None and <= Dither.Ordered,
            nameof(options.Dither),
            (int)options.Dither,
            "Dither.None, FloydSteinberg, Atkinson or Ordered");

        static void Require(bool valid, string argument, int? value, string allowed)
        {
            if (!valid)
            {
                throw new AssetException(FaultCode.BadAssetOption, Invariant($"{argument} is {value}; use {allowed}"), argument);
            }
        }
    }

    private static (int Width, int Height) TargetSize(GreyImage picture, ImageOptions options)
    {
        long width = options.Width ?? Scale(picture.Width, options.Height, picture.Height);
        long height = options.Height ?? Scale(picture.Height, options.Width, picture.Width);
        if (!GreyImage.Fits(width, height))
        {
            throw new AssetException(
                FaultCode.PastLimit,
                Invariant($"resized to {width} x {height} pixels, the picture is past the limit of {Limits.ImageMegapixels} megapixels"),
                (options.Width ?? 0) >= (options.Height ?? 0) ? nameof(options.Width) : nameof(options.Height));
        }

        return ((int)width, (int)height);

        static long Scale(long side, int? to, int from) => Math.Max(1, ((side * (to ?? from)) + (from / 2)) / from);
    }
}
