using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Model;

/// <summary>A decoded picture as it looks over white: one byte a pixel, row by row from the top.</summary>
internal sealed class GreyImage
{
    public const byte Black = 0;
    public const byte White = 255;

    /// <summary>Makes a white picture.</summary>
    public GreyImage(int width, int height)
    {
        CheckSize(width, height);
        Width = width;
        Height = height;
        Pixels = new byte[width * height];
        Pixels.AsSpan().Fill(White);
    }

    public int Width { get; }

    public int Height { get; }

    public byte[] Pixels { get; }

    public static bool Fits(long width, long height) => (double)width * height <= Limits.ImagePixels;

    /// <summary>Judges the size that a header claims. Readers call it before they look at any pixel data.</summary>
    public static void CheckSize(long width, long height)
    {
        if (width <= 0 || height <= 0)
        {
            throw new AssetException(
                FaultCode.FileUnreadable, Invariant($"the picture's header gives its size as {width} x {height} pixels"));
        }

        if (!Fits(width, height))
        {
            throw new AssetException(
                FaultCode.PastLimit,
                Invariant($"the picture is {width} x {height}, past the limit of {Limits.ImageMegapixels} megapixels; scale it down"));
        }
    }

    public Span<byte> Row(int y) => Pixels.AsSpan(y * Width, Width);
}
