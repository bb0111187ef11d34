namespace LcdBake.Assets.Images.Jpeg;

/// <summary>Steps over the Huffman codes of a block without computing its values, as ITU-T T.81 lays them out in F.2.2 and G.1.2.</summary>
/// <param name="first">The first coefficient in the scan.</param>
/// <param name="last">The last coefficient in the scan.</param>
/// <param name="refines">Whether the scan adds one more bit to coefficients that an earlier scan gave.</param>
internal sealed class BlockCodes(int first, int last, bool refines)
{
    public const int LastCoefficient = 63;

    /// <summary>The run of a code of size 0 that stands for sixteen zeros. With any other run, it ends the block.</summary>
    private const int LongRun = 15;

    public HuffmanTable? Dc { get; init; }

    public HuffmanTable? Ac { get; init; }

    /// <summary>The component's coefficients that are not zero, in a progressive scan of AC coefficients; otherwise null.</summary>
    public ulong[]? NonZero { get; init; }

    /// <summary>Steps over one block. One code can end many blocks; <paramref name="emptyBlocks"/> counts those still to come.</summary>
    public void Skip(ref ScanBits bits, int block, ref int emptyBlocks)
    {
        if (first == 0)
        {
            int size = Dc?.Decode(ref bits) ?? 1;
            bits.Skip(size <= 11 ? size : throw bits.Damaged());
        }

        if (Ac is not null)
        {
            ulong untracked = 0;
            SkipAc(ref bits, Ac, ref NonZero is null ? ref untracked : ref NonZero[block], ref emptyBlocks);
        }
    }

    private void SkipAc(ref ScanBits bits, HuffmanTable table, ref ulong nonZero, ref int emptyBlocks)
    {
        int index = Math.Max(first, 1);
        for (; emptyBlocks == 0 && index <= last; index++)
        {
            int symbol = table.Decode(ref bits);
            (int run, int size) = (symbol >> 4, symbol & 15);
            if (size == 0 && run != LongRun)
            {
                emptyBlocks = NonZero is null ? 1 : (1 << run) + bits.Take(run);
                break;
            }

            bits.Skip(size);
            index = refines ? SkipCorrections(ref bits, nonZero, index, run) : index + run;
            if (size > 0)
            {
                nonZero |= index <= last && (!refines || size == 1) ? 1UL << index : throw bits.Damaged();
            }
        }

        if (emptyBlocks > 0)
        {
            emptyBlocks--;
            if (refines && nonZero != 0)
            {
                SkipCorrections(ref bits, nonZero, index, LastCoefficient);
            }
        }
    }

    /// <summary>Passes <paramref name="zeros"/> zeros, and a correction bit for each other coefficient, up to the next zero.</summary>
    private int SkipCorrections(ref ScanBits bits, ulong nonZero, int index, int zeros)
    {
        for (; index <= last; index++)
        {
            if (((nonZero >> index) & 1) != 0)
            {
                bits.Skip(1);
            }
            else if (zeros-- == 0)
            {
                break;
            }
        }

        return index;
    }
}
