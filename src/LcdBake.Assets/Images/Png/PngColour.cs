namespace LcdBake.Assets.Images.Png;

/// <summary>The colour types of a PNG header.</summary>
internal enum PngColour
{
    Grey = 0,
    Rgb = 2,
    Indexed = 3,
    GreyAlpha = 4,
    RgbAlpha = 6,
}
