using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images;

/// <summary>The grey level that a pixel is decoded to. Under <see cref="ImageInk.Opaque"/> every colour counts as black.</summary>
internal static class InkLevels
{
    public static byte Level(this ImageInk ink, int red, int green, int blue, int alpha) =>
        ink == ImageInk.Opaque ? Luma.OverWhite(GreyImage.Black, alpha) : Luma.Of(red, green, blue, alpha);

    /// <summary>The level of a pixel that is not transparent at all.</summary>
    public static byte Level(this ImageInk ink, byte grey) => ink == ImageInk.Opaque ? GreyImage.Black : grey;

    /// <summary>Converts a picture from a format that has no transparency.</summary>
    public static GreyImage Levels(this ImageInk ink, GreyImage picture)
    {
        if (ink == ImageInk.Opaque)
        {
            picture.Pixels.AsSpan().Clear();
        }

        return picture;
    }
}
