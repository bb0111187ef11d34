namespace LcdBake.Assets.Fonts.Packing;

/// <summary>Writes what <see cref="LcdBake.Fonts.TableReader"/> reads.</summary>
internal sealed class TableWriter(byte version)
{
    public List<byte> Bytes { get; } = [version];

    public void Numbers(params int[] numbers)
    {
        foreach (int number in numbers)
        {
            uint folded = (uint)((number << 1) ^ (number >> 31));
            for (; folded >= 0x80; folded >>= 7)
            {
                Bytes.Add((byte)(folded | 0x80));
            }

            Bytes.Add((byte)folded);
        }
    }

    public void Column(IEnumerable<int> column)
    {
        int[] values = [.. column];
        int smallest = values.DefaultIfEmpty().Min();
        int bits = 0;
        for (int spread = values.DefaultIfEmpty().Max() - smallest; spread > 0; spread >>= 1)
        {
            bits++;
        }

        Numbers(smallest, bits);
        ulong pending = 0;
        int pendingBits = 0;
        foreach (int value in values)
        {
            pending |= (ulong)(value - smallest) << pendingBits;
            for (pendingBits += bits; pendingBits >= 8; pendingBits -= 8, pending >>= 8)
            {
                Bytes.Add((byte)pending);
            }
        }

        if (pendingBits > 0)
        {
            Bytes.Add((byte)pending);
        }
    }
}
