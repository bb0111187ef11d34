using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>Copies the rows of binary fonts, which all put the leftmost dot in the top bit but pad in different ways.</summary>
internal static class PackedRows
{
    /// <summary>Reads a glyph whose rows start <paramref name="rowBits"/> bits apart. Padding is dropped, even where it is set.</summary>
    public static Bitmap Read(ReadOnlySpan<byte> bits, int width, int height, int rowBits)
    {
        var dots = new Bitmap(width, height);
        for (int y = 0; y < height; y++)
        {
            Span<byte> row = dots.Row(y);
            for (int index = 0; index < row.Length; index++)
            {
                int at = (y * rowBits) + (8 * index);
                int pair = (bits[at >> 3] << 8) | ((at >> 3) + 1 < bits.Length ? bits[(at >> 3) + 1] : 0);
                row[index] = (byte)((pair >> (8 - (at & 7))) & ~(0xFF >> Math.Min(width - (8 * index), 8)));
            }
        }

        return dots;
    }
}
