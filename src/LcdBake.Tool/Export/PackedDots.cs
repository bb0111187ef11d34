using System.Numerics;

namespace LcdBake.Tool.Export;

/// <summary>A picture or glyph as the player's <c>lcdbake_image</c> holds it.</summary>
internal sealed record PackedDots(int Scale, byte[] Bits)
{
    /// <summary>Packs dots at the largest scale that loses nothing, so that an enlarged font is no larger than its source.</summary>
    public static PackedDots Of(int width, int height, Func<int, int, bool> dot)
    {
        int scale = Math.Max(1, (int)BigInteger.GreatestCommonDivisor(width, height));
        while (scale > 1 && !IsMadeOfSquares())
        {
            scale--;
        }

        int columns = width / scale;
        int count = columns * (height / scale);
        byte[] bits = new byte[(count + 7) / 8];
        for (int bit = 0; bit < count; bit++)
        {
            bits[bit / 8] |= (byte)(dot(bit % columns * scale, bit / columns * scale) ? 0x80 >> (bit % 8) : 0);
        }

        return new PackedDots(scale, bits);

        bool IsMadeOfSquares() => width % scale == 0 && height % scale == 0 && Enumerable.Range(0, height).All(
            y => Enumerable.Range(0, width).All(x => dot(x, y) == dot(x - (x % scale), y - (y % scale))));
    }
}
