using System.Buffers.Binary;
using LcdBake.Formatting;

namespace LcdBake.Settings;

/// <summary>Stores a number as a sign, its fewest decimals and its digits, so a double and C's fixed point give the same bytes.</summary>
/// <remarks>A number whose digits need more than 32 bits is stored as the nearest that C can read, and then again with 96.</remarks>
/// <param name="min">The lowest value to load.</param>
/// <param name="max">The highest.</param>
/// <param name="isWhole">Whether the type has no decimals.</param>
/// <param name="toDecimal">Converts a value.</param>
/// <param name="fromDecimal">Converts it back.</param>
internal sealed class NumberCodec<T>(decimal min, decimal max, bool isWhole, Func<T, decimal?> toDecimal, Func<decimal, T> fromDecimal)
    : SettingCodec<T>
{
    private const int ShortSize = 5;
    private const int LongSize = 13;
    private const int Negative = 0x80;
    private const int MostDecimals = 28;

    public override SettingKind Kind => SettingKind.Number;

    public override byte[]? Encode(T value)
    {
        if (Decimals.From(value, toDecimal, fromDecimal) is not { } exact)
        {
            return null;
        }

        exact = WithoutTrailingZeros(exact);
        decimal near = Math.Max(-(decimal)uint.MaxValue, Math.Min(exact, uint.MaxValue));
        for (int decimals = ScaleOf(near) - 1; decimal.GetBits(near) is not [_, 0, 0, _]; decimals--)
        {
            near = Math.Round(exact, decimals, MidpointRounding.AwayFromZero);
        }

        byte[] bytes = new byte[near == exact ? ShortSize : ShortSize + LongSize];
        Write(near, bytes.AsSpan(0, ShortSize));
        if (near != exact)
        {
            Write(exact, bytes.AsSpan(ShortSize));
        }

        return bytes;
    }

    public override bool TryDecode(ReadOnlySpan<byte> bytes, out T value)
    {
        value = default!;
        if (bytes.Length < ShortSize)
        {
            return false;
        }

        Span<byte> number = stackalloc byte[LongSize];
        number.Clear();
        (bytes.Length >= ShortSize + LongSize ? bytes.Slice(ShortSize, LongSize) : bytes[..ShortSize]).CopyTo(number);
        int scale = number[0] & ~Negative;
        decimal read = scale > MostDecimals ? 0 : new decimal(Word(number, 0), Word(number, 1), Word(number, 2), false, (byte)scale);
        if (isWhole)
        {
            read = Math.Round(read, MidpointRounding.AwayFromZero);
        }

        value = fromDecimal(Math.Max(min, Math.Min(number[0] >= Negative && read != 0 ? -read : read, max)));
        return true;
    }

    private static int Word(ReadOnlySpan<byte> number, int index) => BinaryPrimitives.ReadInt32LittleEndian(number[(1 + (4 * index))..]);

    private static int ScaleOf(decimal value) => (byte)(decimal.GetBits(value)[3] >> 16);

    private static decimal WithoutTrailingZeros(decimal value)
    {
        while (ScaleOf(value) > 0 && Math.Round(value, ScaleOf(value) - 1) is var shorter && shorter == value)
        {
            value = shorter;
        }

        return value;
    }

    private static void Write(decimal value, Span<byte> bytes)
    {
        int[] words = decimal.GetBits(value);
        bytes[0] = (byte)(ScaleOf(value) | (value < 0 ? Negative : 0));
        for (int index = 0; 1 + (4 * index) < bytes.Length; index++)
        {
            BinaryPrimitives.WriteInt32LittleEndian(bytes[(1 + (4 * index))..], words[index]);
        }
    }
}
