namespace LcdBake.Assets.Images;

/// <summary>The named arguments of <see cref="ImageAttribute"/>. A size that the user did not write is null.</summary>
internal sealed record ImageOptions(
    int? Width = null,
    int? Height = null,
    int Threshold = ImageOptions.DefaultThreshold,
    Dither Dither = Dither.None,
    bool Invert = false)
{
    public const int DefaultThreshold = 128;

    /// <summary>The threshold at which even white is dark.</summary>
    public const int MaxThreshold = 256;
}
