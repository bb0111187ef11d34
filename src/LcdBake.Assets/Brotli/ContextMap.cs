namespace LcdBake.Assets.Brotli;

/// <summary>Says which prefix code each context of each block type uses.</summary>
internal sealed class ContextMap
{
    private readonly byte[] _map;

    public ContextMap(BitReader bits, int size)
    {
        (_map, CodeCount) = (new byte[size], bits.Count());
        if (CodeCount == 1)
        {
            return;
        }

        int runSymbols = bits.Flag() ? bits.Bits(4) + 1 : 0;
        var code = PrefixCode.Read(bits, CodeCount + runSymbols);
        for (int index = 0; index < size;)
        {
            int symbol = code.Decode(bits);
            if (symbol > runSymbols)
            {
                _map[index++] = (byte)(symbol - runSymbols);
            }
            else if ((index += (1 << symbol) + bits.Bits(symbol)) > size)
            {
                throw new InvalidDataException();
            }
        }

        if (bits.Flag())
        {
            UndoMoveToFront();
        }
    }

    public int CodeCount { get; }

    public int this[int context] => _map[context];

    private void UndoMoveToFront()
    {
        byte[] order = [.. Enumerable.Range(0, CodeCount).Select(value => (byte)value)];
        for (int index = 0; index < _map.Length; index++)
        {
            int place = _map[index];
            _map[index] = order[place];
            Array.Copy(order, 0, order, 1, place);
            order[0] = _map[index];
        }
    }
}
