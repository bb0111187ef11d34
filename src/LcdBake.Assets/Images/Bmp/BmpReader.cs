using LcdBake.Assets.Images.Jpeg;
using LcdBake.Assets.Images.Model;
using LcdBake.Assets.Images.Png;

namespace LcdBake.Assets.Images.Bmp;

/// <summary>Reads BMP: indexed, true colour, bit fields, run-length coded, or wrapped around a PNG or JPEG.</summary>
internal static class BmpReader
{
    public static GreyImage Read(byte[] file, ImageRequest request)
    {
        var header = new BmpHeader(file);
        ReadOnlySpan<byte> data = file.AsSpan(header.DataOffset);
        return header.Compression switch
        {
            BmpCompression.RunLength => BmpRuns.Read(header, data, request),
            BmpCompression.Jpeg => request.Ink.Levels(JpegReader.Read(data.ToArray(), request.Cancellation)),
            BmpCompression.Png => PngReader.Read(data.ToArray(), request),
            _ => ReadRows(header, data, request),
        };
    }

    private static GreyImage ReadRows(BmpHeader header, ReadOnlySpan<byte> data, ImageRequest request)
    {
        // Some writers leave out the padding of the last row.
        long rowLength = (((long)header.Width * header.Depth) + 7) / 8;
        if ((header.Stride * (header.Height - 1)) + rowLength > data.Length)
        {
            throw ImageFormat.Bmp.Truncated();
        }

        var picture = new GreyImage(header.Width, header.Height);
        bool withAlpha = UsesAlpha(header, data);
        for (int stored = 0; stored < header.Height; stored++)
        {
            request.Cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> source = data[(int)(stored * header.Stride)..];
            Span<byte> row = picture.Row(header.RowAt(stored));
            for (int x = 0; x < row.Length; x++)
            {
                row[x] = header.Depth <= 8
                    ? request.Ink.Level(header.Palette[PackedRow.Sample(source, x, header.Depth)])
                    : header.Masks.Level(Pixel(source, x, header.Depth), withAlpha, request.Ink);
            }
        }

        return picture;
    }

    /// <summary>Many writers declare an alpha channel and leave it at zero. They do not mean an invisible picture.</summary>
    private static bool UsesAlpha(BmpHeader header, ReadOnlySpan<byte> data)
    {
        for (int stored = 0; header.Masks.Alpha != 0 && stored < header.Height; stored++)
        {
            ReadOnlySpan<byte> source = data[(int)(stored * header.Stride)..];
            for (int x = 0; x < header.Width; x++)
            {
                if ((Pixel(source, x, header.Depth) & header.Masks.Alpha) != 0)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static uint Pixel(ReadOnlySpan<byte> row, int x, int depth)
    {
        int length = depth / 8;
        uint pixel = 0;
        for (int index = length - 1; index >= 0; index--)
        {
            pixel = (pixel << 8) | row[(x * length) + index];
        }

        return pixel;
    }
}
