using LcdBake.Assets.Images.Model;
using StbImageSharp;

namespace LcdBake.Assets.Images.Jpeg;

/// <summary>Reads baseline and progressive JPEG, turned as its EXIF data says.</summary>
internal static class JpegReader
{
    public static GreyImage Read(byte[] bytes, CancellationToken cancellation)
    {
        // Stb fills in whatever a damaged file lacks, without a word, and works in unmanaged memory, where a slip ends the
        // process. So it sees only a copy that has been checked down to the last Huffman code.
        var file = new JpegFile(bytes, cancellation);
        ImageResult decoded;
        try
        {
            decoded = ImageResult.FromMemory(file.CheckedCopy, ColorComponents.RedGreenBlue);
        }
        catch (InvalidOperationException)
        {
            // Stb keeps its reason in a static field that another thread may have overwritten.
            throw ImageFormat.Jpeg.Corrupt($"its pixel data cannot be decoded");
        }

        Orientation orientation = file.Orientation;
        GreyImage picture = orientation.Transposes ? new(decoded.Height, decoded.Width) : new(decoded.Width, decoded.Height);
        byte[] rgb = decoded.Data;
        for (int y = 0, at = 0; y < decoded.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int x = 0; x < decoded.Width; x++, at += 3)
            {
                picture.Pixels[orientation.IndexIn(picture, x, y)] = Luma.Of(rgb[at], rgb[at + 1], rgb[at + 2]);
            }
        }

        return picture;
    }
}
