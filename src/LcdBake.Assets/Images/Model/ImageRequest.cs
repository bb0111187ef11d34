using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Model;

/// <summary>One reading of a picture file: what the user asked for, and the warnings that it gives.</summary>
internal sealed class ImageRequest(ImageOptions options, CancellationToken cancellation)
{
    public ImageOptions Options => options;

    public ImageInk Ink => options.Ink;

    public CancellationToken Cancellation => cancellation;

    public List<AssetWarning> Warnings { get; } = [];

    /// <summary>Gets the size option that a fault in the size is laid on, or null if neither was given.</summary>
    public string? SizeArgument => options is { Width: null, Height: null } ? null
        : (options.Width ?? 0) >= (options.Height ?? 0) ? nameof(options.Width)
        : nameof(options.Height);

    /// <summary>The size at which a picture of the given size is baked.</summary>
    public (int Width, int Height) TargetSize(double width, double height)
    {
        double across = options.Width ?? Scale(width, options.Height, height);
        double down = options.Height ?? Scale(height, options.Width, width);
        return across * down <= Limits.ImagePixels ? ((int)across, (int)down) : throw new AssetException(
            FaultCode.PastLimit,
            Invariant($"resized to {across:0} x {down:0} pixels, the picture is past the limit of {Limits.ImageMegapixels} megapixels"),
            SizeArgument);

        static double Scale(double side, int? to, double from) => Math.Max(1, Math.Floor((side * (to ?? from) / from) + 0.5));
    }
}
