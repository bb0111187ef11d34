using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Bmp;

/// <summary>Expands the run-length codes of a BMP at 4, 8 or 24 bits. Pixels that the codes skip are transparent.</summary>
internal static class BmpRuns
{
    private const int EndOfLine = 0;
    private const int EndOfPicture = 1;
    private const int Move = 2;

    public static GreyImage Read(BmpHeader header, ReadOnlySpan<byte> data, ImageRequest request)
    {
        var picture = new GreyImage(header.Width, header.Height);
        ByteReader reader = ImageFormat.Bmp.Reader(data.ToArray());

        // Some writers encode a row's padding as well.
        long paddedWidth = header.Stride * 8 / header.Depth;
        long x = 0;
        long y = 0;

        // Others stop at the last pixel, with no closing code.
        while (!reader.Rest.IsEmpty || (y * header.Width) + Math.Min(x, header.Width) < picture.Pixels.Length)
        {
            request.Cancellation.ThrowIfCancellationRequested();
            int count = reader.Byte();
            bool repeats = count > 0;
            if (!repeats)
            {
                switch (count = reader.Byte())
                {
                    case EndOfPicture:
                        return picture;
                    case EndOfLine:
                        (x, y) = (0, y + 1);
                        continue;
                    case Move:
                        (x, y) = (x + reader.Byte(), y + reader.Byte());
                        continue;
                }
            }

            if (y >= header.Height || x + count > paddedWidth)
            {
                throw ImageFormat.Bmp.Corrupt($"a run of pixels leaves the picture");
            }

            // A repeated byte holds two 4-bit pixels, which alternate. Literal pixels are padded to 16 bits.
            int period = repeats ? Math.Max(1, 8 / header.Depth) : count;
            ReadOnlySpan<byte> samples = reader.Bytes(repeats ? period * header.Depth / 8 : ((count * header.Depth) + 15) / 16 * 2);
            Span<byte> row = picture.Row(header.RowAt((int)y));
            for (int index = 0; index < count && x + index < row.Length; index++)
            {
                row[(int)x + index] = request.Ink.Level(Level(header, samples, index % period));
            }

            x += count;
        }

        return picture;
    }

    private static byte Level(BmpHeader header, ReadOnlySpan<byte> samples, int index) => header.Depth == 24
        ? Luma.Of(samples[(3 * index) + 2], samples[(3 * index) + 1], samples[3 * index])
        : header.Palette[PackedRow.Sample(samples, index, header.Depth)];
}
