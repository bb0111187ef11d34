namespace LcdBake.Assets.Images.Model;

/// <summary>Rows of samples of 1, 2, 4 or 8 bits, the leftmost in the top bits.</summary>
internal static class PackedRow
{
    public static int Sample(ReadOnlySpan<byte> row, int index, int bits)
    {
        int position = index * bits;
        return (row[position >> 3] >> (8 - bits - (position & 7))) & ((1 << bits) - 1);
    }
}
