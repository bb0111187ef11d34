namespace LcdBake.Fonts;

/// <summary>Numbers in a table, each stored as its excess over the smallest, in the same number of bits, low bit first.</summary>
internal readonly struct PackedColumn(int start, int smallest, int bits)
{
    public int Get(TableBytes table, int index)
    {
        int firstBit = index * bits;
        ulong window = 0;
        for (int at = start + (firstBit >> 3), shift = 0; shift < (firstBit & 7) + bits; at++, shift += 8)
        {
            window |= (ulong)table[at] << shift;
        }

        return smallest + (int)((window >> (firstBit & 7)) & ((1UL << bits) - 1));
    }
}
