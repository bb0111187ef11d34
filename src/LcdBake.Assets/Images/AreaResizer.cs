using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images;

/// <summary>Resizes so that each new pixel is the exact mean of the area that it covers, in whole-number arithmetic.</summary>
/// <remarks>
/// Along each axis, an old pixel is as many units long as there are new pixels, and a new one as many as there are old ones.
/// Both rows then have the same length, and every overlap is a whole number of units.
/// </remarks>
internal static class AreaResizer
{
    public static GreyImage Resize(GreyImage source, int width, int height, CancellationToken cancellation)
    {
        if (width == source.Width && height == source.Height)
        {
            return source;
        }

        var target = new GreyImage(width, height);
        long area = (long)source.Width * source.Height;
        long[] across = new long[width];
        long[] sums = new long[width];
        for (int y = 0, sourceY = -1, left = 0; y < height; y++)
        {
            for (int needed = source.Height; needed > 0;)
            {
                cancellation.ThrowIfCancellationRequested();
                if (left == 0)
                {
                    SumAcross(source.Row(++sourceY), across);
                    left = height;
                }

                int overlap = Math.Min(needed, left);
                for (int x = 0; x < width; x++)
                {
                    sums[x] += across[x] * overlap;
                }

                needed -= overlap;
                left -= overlap;
            }

            Span<byte> row = target.Row(y);
            for (int x = 0; x < width; x++)
            {
                row[x] = (byte)((sums[x] + (area / 2)) / area);
                sums[x] = 0;
            }
        }

        return target;
    }

    private static void SumAcross(ReadOnlySpan<byte> row, long[] sums)
    {
        for (int x = 0, sourceX = -1, left = 0; x < sums.Length; x++)
        {
            long sum = 0;
            for (int needed = row.Length; needed > 0;)
            {
                if (left == 0)
                {
                    sourceX++;
                    left = sums.Length;
                }

                int overlap = Math.Min(needed, left);
                sum += (long)row[sourceX] * overlap;
                needed -= overlap;
                left -= overlap;
            }

            sums[x] = sum;
        }
    }
}
