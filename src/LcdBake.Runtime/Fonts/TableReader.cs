namespace LcdBake.Fonts;

/// <summary>Walks the head of a font table.</summary>
internal ref struct TableReader(TableBytes table, int position)
{
    private readonly TableBytes _table = table;

    public int Position { get; private set; } = position;

    /// <summary>Reads a signed number: seven bits a byte, low bits first, with the sign in the lowest bit.</summary>
    public int Number()
    {
        int folded = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte next = _table[Position++];
            folded |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                return (folded >>> 1) ^ -(folded & 1);
            }
        }
    }

    public PackedColumn Column(int count)
    {
        int smallest = Number();
        int bits = Number();
        var column = new PackedColumn(Position, smallest, bits);
        Position += ((count * bits) + 7) / 8;
        return column;
    }
}
