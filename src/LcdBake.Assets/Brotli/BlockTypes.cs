namespace LcdBake.Assets.Brotli;

/// <summary>Tracks the block type of the literals, the commands or the distances of a meta-block. It selects their prefix codes.</summary>
internal sealed class BlockTypes
{
    private readonly BitReader _bits;
    private readonly (PrefixCode Type, PrefixCode Length)? _codes;
    private int _current;
    private int _previous = 1;
    private int _remaining;

    public BlockTypes(BitReader bits)
    {
        (_bits, Count) = (bits, bits.Count());
        if (Count > 1)
        {
            _codes = (PrefixCode.Read(bits, Count + 2), PrefixCode.Read(bits, LengthCode.Block.Alphabet));
            _remaining = LengthCode.Block.Read(bits, _codes.Value.Length.Decode(bits));
        }
    }

    public int Count { get; }

    /// <summary>The type of the next symbol.</summary>
    public int Next()
    {
        if (_remaining-- == 0 && _codes is var (types, lengths))
        {
            int symbol = types.Decode(_bits);
            (_previous, _current) = (_current, symbol == 0 ? _previous : symbol == 1 ? (_current + 1) % Count : symbol - 2);
            _remaining = LengthCode.Block.Read(_bits, lengths.Decode(_bits)) - 1;
        }

        return _current;
    }
}
