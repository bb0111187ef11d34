using LcdBake.Assets.Faults;
using LcdBake.Assets.Images.Model;
using LcdBake.Drawing;
using static System.FormattableString;

namespace LcdBake.Assets.Images;

/// <summary>Notices a picture with content that baked to one colour, and finds the options that bring the content out.</summary>
internal static class OneColourCheck
{
    public static AssetWarning? Run(Bitmap dots, byte[] file, ImageRequest request)
    {
        if (!IsOneColour(dots))
        {
            return null;
        }

        ImageOptions options = request.Options;
        ImageInk otherInk = options.Ink == ImageInk.Dark ? ImageInk.Opaque : ImageInk.Dark;
        (Histogram source, Histogram resized) = Measure(options.Ink);
        (Histogram otherSource, Histogram otherResized) = Measure(otherInk);
        if (source.IsUniform && otherSource.IsUniform)
        {
            return null;
        }

        string inkAdvice =
            otherInk == ImageInk.Opaque ? "set Ink = ImageInk.Opaque, which draws whatever is not transparent" : "remove Ink";
        List<string> remedies = [];
        if (otherResized.IsSplitBy(options.Threshold))
        {
            remedies.Add(inkAdvice);
        }

        if (!resized.IsUniform)
        {
            remedies.Add(ThresholdAdvice(resized));
        }
        else if (remedies.Count == 0)
        {
            remedies.Add(otherResized.IsUniform ? "give it a larger Width or Height" : $"{inkAdvice}, and {ThresholdAdvice(otherResized)}");
        }

        string result = dots[0, 0] ? "every dot of the baked picture is dark" : "the baked picture has no dark dot";
        return new AssetWarning(FaultCode.OneColour, $"{result}; {string.Join(", or ", remedies)}");

        string ThresholdAdvice(Histogram levels) =>
            Invariant($"set Threshold = {levels.BestThreshold()}{(options.Dither == Dither.None ? "" : " with no Dither")}");

        (Histogram Source, Histogram Resized) Measure(ImageInk ink)
        {
            (Histogram before, Histogram after) = (new(), new());
            foreach (ImageFrame frame in ImageReader.Open(file, new ImageRequest(options with { Ink = ink }, request.Cancellation)).Frames)
            {
                before.Add(frame.Picture);
                after.Add(AreaResizer.Resize(frame.Picture, dots.Width, dots.Height, request.Cancellation));
            }

            return (before, after);
        }
    }

    private static bool IsOneColour(Bitmap dots)
    {
        var plain = new Bitmap(dots.Width, dots.Height);
        plain.Fill(plain.Bounds, dots[0, 0]);
        return plain.Bits.AsSpan().SequenceEqual(dots.Bits);
    }
}
