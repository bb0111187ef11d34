using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Images.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Images;

/// <summary>Reads one glyph of a font as a black and white picture.</summary>
internal static class GlyphReader
{
    public static GreyImage Read(byte[] file, string glyph, ImageRequest request)
    {
        FontSource font = FontReader.Read(file, new FontOptions(request.Options.Size), request.Cancellation);
        Bitmap dots = GlyphPicture.Draw(font, glyph, request.Warnings, request.Cancellation);
        var picture = new GreyImage(dots.Width, dots.Height);
        for (int index = 0; index < picture.Pixels.Length; index++)
        {
            picture.Pixels[index] = dots[index % dots.Width, index / dots.Width] ? GreyImage.Black : GreyImage.White;
        }

        return picture;
    }
}
