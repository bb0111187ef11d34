namespace LcdBake.Assets.Images.Bmp;

/// <summary>How a BMP stores its pixels.</summary>
internal enum BmpCompression
{
    None,
    RunLength,
    Jpeg,
    Png,
}
