namespace LcdBake.Emulator.Protocol;

/// <summary>The two-deep shift register that takes data bytes outside auto mode.</summary>
/// <param name="Word">The last two bytes, the earlier one in the low half.</param>
/// <param name="Count">How many bytes have come since the last command.</param>
internal readonly record struct Operands(int Word, long Count)
{
    public byte First => (byte)Word;

    public byte Last => (byte)(Word >> 8);

    public Operands Push(byte data) => new(Last | (data << 8), Count + 1);
}
