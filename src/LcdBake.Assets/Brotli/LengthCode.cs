namespace LcdBake.Assets.Brotli;

/// <summary>Symbols that each stand for a range of lengths, with extra bits to choose within it. The ranges leave no gaps.</summary>
internal sealed class LengthCode(int shortest, byte[] extraBits)
{
    private readonly int[] _starts = [.. extraBits.Select((_, symbol) => shortest + extraBits.Take(symbol).Sum(extra => 1 << extra))];

    public static LengthCode Block { get; } = new(1, [2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 9, 10, 11, 12, 13, 24]);

    public static LengthCode Insert { get; } = new(0, [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 12, 14, 24]);

    public static LengthCode Copy { get; } = new(2, [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 24]);

    public int Alphabet => _starts.Length;

    public int Read(BitReader bits, int symbol) => _starts[symbol] + bits.Bits(extraBits[symbol]);
}
