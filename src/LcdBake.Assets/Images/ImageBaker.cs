using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;
using LcdBake.Drawing;
using LcdBake.Images;
using static System.FormattableString;

namespace LcdBake.Assets.Images;

/// <summary>The table of a <see cref="BakedImage"/> or a <see cref="BakedAnimation"/>, and the warnings that baking it gave.</summary>
internal sealed record BakeResult(byte[] Table, IReadOnlyList<AssetWarning> Warnings);

/// <summary>Turns a picture file into a table: decode each frame to grey, resize, halftone, pack.</summary>
internal static class ImageBaker
{
    /// <summary>Browsers show a frame with a delay of this or less for <see cref="DefaultDelay"/>, and files rely on that.</summary>
    private const int LongestIgnoredDelay = 10;

    private const int DefaultDelay = 100;

    /// <exception cref="AssetException">The file or an option is at fault. Nothing else escapes but cancellation.</exception>
    public static BakeResult Bake(byte[] file, ImageOptions options, CancellationToken cancellation)
    {
        options.Check();
        try
        {
            var request = new ImageRequest(options, cancellation);
            ImageFrames source = ImageReader.Open(file, request);
            (int width, int height) = TargetSize(source, request);
            List<Bitmap> pictures = [];
            List<(int Picture, int Milliseconds)> frames = [];
            Dictionary<string, int> known = [];
            foreach ((GreyImage grey, int delay) in source.Frames)
            {
                Bitmap dots = ToDots(AreaResizer.Resize(grey, width, height, cancellation), options, cancellation);
                string key = source.Count > 1 ? Convert.ToBase64String(dots.Bits) : "";
                if (!known.TryGetValue(key, out int picture))
                {
                    known[key] = picture = pictures.Count;
                    pictures.Add(dots);
                }

                frames.Add((picture, delay > LongestIgnoredDelay ? delay : DefaultDelay));
            }

            if (pictures is [var only] && OneColourCheck.Run(only, file, request) is { } warning)
            {
                request.Warnings.Add(warning);
            }

            List<byte[]> tables = pictures.ConvertAll(ImageTable.Write);
            return new BakeResult(options.IsAnimation ? AnimationTable.Write(frames, tables) : tables[0], request.Warnings);
        }
        catch (Exception exception) when (exception is not (AssetException or OperationCanceledException))
        {
            // An exception that leaves a generator takes all of its output with it, and hides the cause behind missing members.
            throw new AssetException(FaultCode.FileUnreadable, $"the picture cannot be decoded: {exception.Message.TrimEnd('.')}");
        }
    }

    private static Bitmap ToDots(GreyImage picture, ImageOptions options, CancellationToken cancellation)
    {
        var dots = new Bitmap(picture.Width, picture.Height);
        new Halftone(options.Dither, options.Threshold).Apply(picture.Pixels, picture.Width, dots.Bits, cancellation);
        if (options.Invert)
        {
            dots.Invert(dots.Bounds);
        }

        return dots;
    }

    private static (int Width, int Height) TargetSize(ImageFrames source, ImageRequest request)
    {
        (int width, int height) = request.TargetSize(source.Width, source.Height);
        return GreyImage.Fits(width, (long)height * source.Count) ? (width, height) : throw new AssetException(
            FaultCode.PastLimit,
            Invariant($"{source.Count} frames of {width} x {height} dots are past the limit of {Limits.ImageMegapixels} megapixels; ")
                + "give the animation a smaller Width or Height",
            request.SizeArgument);
    }
}
