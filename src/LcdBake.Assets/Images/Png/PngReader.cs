using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Png;

/// <summary>Reads PNG in every colour type and depth, interlaced or not.</summary>
internal static class PngReader
{
    private static readonly Pass[] Whole = [new(0, 0, 1, 1)];

    private static readonly Pass[] Adam7 =
        [new(0, 0, 8, 8), new(4, 0, 8, 8), new(0, 4, 4, 8), new(2, 0, 4, 4), new(0, 2, 2, 4), new(1, 0, 2, 2), new(0, 1, 1, 2)];

    private enum Filter
    {
        None,
        Sub,
        Up,
        Average,
        Paeth,
    }

    public static GreyImage Read(byte[] bytes, ImageRequest request)
    {
        var file = PngFile.Parse(bytes, request.Cancellation);
        return Decode(file, file.Width, file.Height, file.Data, request.Ink, request.Cancellation);
    }

    /// <summary>Decodes the zlib stream of the still picture, or of one frame.</summary>
    public static GreyImage Decode(PngFile file, int width, int height, byte[] zlib, ImageInk ink, CancellationToken cancellation)
    {
        int pixelBits = file.Channels * file.Depth;
        if ((long)width * pixelBits / 8 > Limits.FileBytes)
        {
            throw Limits.UnpacksTooLarge();
        }

        if ((long)width * height * pixelBits / 8 > (long)zlib.Length * ZlibReader.BestRatio)
        {
            throw ImageFormat.Png.Corrupt($"its pixel data is too short for {width} x {height} pixels");
        }

        var pixels = new PngPixels(file, ink);
        var picture = new GreyImage(width, height);
        using var data = new ZlibReader(zlib);
        foreach (Pass pass in (file.Interlaced ? Adam7 : Whole).Where(pass => pass.X < width))
        {
            int count = (width - pass.X + pass.StepX - 1) / pass.StepX;
            byte[] line = new byte[1 + (((count * pixelBits) + 7) / 8)];
            byte[] above = new byte[line.Length];
            for (int y = pass.Y; y < height; y += pass.StepY)
            {
                cancellation.ThrowIfCancellationRequested();
                data.Fill(line);
                Span<byte> samples = line.AsSpan(1);
                Unfilter((Filter)line[0], samples, above.AsSpan(1), Math.Max(1, pixelBits / 8));
                Span<byte> row = picture.Row(y);
                for (int index = 0; index < count; index++)
                {
                    row[pass.X + (index * pass.StepX)] = pixels.Level(samples, index);
                }

                (line, above) = (above, line);
            }
        }

        data.Finish();
        return picture;
    }

    private static void Unfilter(Filter filter, Span<byte> row, ReadOnlySpan<byte> above, int pixelBytes)
    {
        for (int index = 0; filter != Filter.None && index < row.Length; index++)
        {
            int before = index - pixelBytes;
            int left = before < 0 ? 0 : row[before];
            row[index] += (byte)(filter switch
            {
                Filter.Sub => left,
                Filter.Up => above[index],
                Filter.Average => (left + above[index]) / 2,
                Filter.Paeth => Paeth(left, above[index], before < 0 ? 0 : above[before]),
                _ => throw ImageFormat.Png.Corrupt($"a row has the unknown filter {(int)filter}"),
            });
        }
    }

    private static int Paeth(int left, int up, int corner)
    {
        int toLeft = Math.Abs(up - corner);
        int toUp = Math.Abs(left - corner);
        int toCorner = Math.Abs(left + up - (2 * corner));
        return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }

    private readonly record struct Pass(int X, int Y, int StepX, int StepY);
}
