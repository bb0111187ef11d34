using LcdBake.Assets.Faults;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Model;

/// <summary>A whole frame and the delay that its file gives. The picture is valid only until the next frame is read.</summary>
internal readonly record struct ImageFrame(GreyImage Picture, int Milliseconds);

/// <summary>The frames of a picture file, all of one size. They are decoded one at a time, as they are read.</summary>
internal sealed record ImageFrames(int Width, int Height, int Count, IEnumerable<ImageFrame> Frames)
{
    public const int MaxCount = 4096;

    /// <summary>The pixels of all frames together, before resizing. It bounds the time, since only one frame is in memory.</summary>
    private const int MaxMegapixels = 256;

    public static ImageFrames Still(GreyImage picture) => new(picture.Width, picture.Height, 1, [new ImageFrame(picture, 0)]);

    /// <summary>Judges the frames that a file has shown so far. Readers call it before they decode any.</summary>
    public static void CheckSize(long count, double pixels)
    {
        if (count > MaxCount || pixels > MaxMegapixels * 1024 * 1024)
        {
            string limit = count > MaxCount ? Invariant($"{MaxCount} frames") : Invariant($"{MaxMegapixels} megapixels in all its frames");
            throw new AssetException(FaultCode.PastLimit, $"the animation is past the limit of {limit}; shorten it or scale it down");
        }
    }
}
