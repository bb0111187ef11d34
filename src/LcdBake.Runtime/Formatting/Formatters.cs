using System.Numerics;

namespace LcdBake.Formatting;

/// <summary>Formats a value into a buffer, and returns false if the buffer is too small.</summary>
internal delegate bool Formatter<in T>(T value, Span<char> buffer, out int length, string? format, IFormatProvider culture);

/// <summary>Picks the formatter for a type.</summary>
internal static class Formatters
{
#if NET
    // A cast of the value to ISpanFormattable would box it until the JIT optimises the caller. These never do.
    private static readonly Delegate[] s_known =
    [
        Direct<int>(), Direct<decimal>(), Direct<long>(), Direct<short>(), Direct<sbyte>(),
        Direct<uint>(), Direct<ulong>(), Direct<ushort>(), Direct<byte>(), Direct<nint>(), Direct<nuint>(),
        Direct<Int128>(), Direct<UInt128>(),
        WithUnsignedZero(Direct<double>(), -0.0), WithUnsignedZero(Direct<float>(), -0.0f), WithUnsignedZero(Direct<Half>(), -Half.Zero),
        Direct<DateTime>(), Direct<DateTimeOffset>(), Direct<DateOnly>(), Direct<TimeOnly>(), WithSign(Direct<TimeSpan>()),
    ];
#else
    private static readonly Delegate[] s_known =
        [WithUnsignedZero<double>(ThroughString, -0.0), WithUnsignedZero<float>(ThroughString, -0.0f), WithSign(ThroughString)];
#endif

    public static Formatter<T> Of<T>()
        where T : struct, IFormattable =>
        s_known.OfType<Formatter<T>>().FirstOrDefault()
        ?? (typeof(T) == typeof(BigInteger) ? (Formatter<T>)(Delegate)Bounded() : ThroughString);

    /// <summary>A formatter that gives no text for null.</summary>
    public static Formatter<T?> OfNullable<T>()
        where T : struct, IFormattable
    {
        Formatter<T> formatter = Of<T>();
        return (value, buffer, out length, format, culture) =>
        {
            length = 0;
            return !value.HasValue || formatter(value.GetValueOrDefault(), buffer, out length, format, culture);
        };
    }

    /// <summary>Drops the sign of a value that rounds to zero. Such a value prints exactly as negative zero does, in any format.</summary>
    private static Formatter<T> WithUnsignedZero<T>(Formatter<T> formatter, T negativeZero)
        where T : struct, IComparable<T> =>
        (value, buffer, out length, format, culture) =>
        {
            if (!formatter(value, buffer, out length, format, culture))
            {
                return false;
            }

            if (value.CompareTo(default) > 0)
            {
                return true;
            }

            Span<char> zero = stackalloc char[length];
            bool isZero = formatter(negativeZero, zero, out int zeroLength, format, culture)
                && zero[..zeroLength].SequenceEqual(buffer[..length]);
            return !isZero || formatter(default, buffer, out length, format, culture);
        };

    /// <summary>A custom format prints a duration without its sign. This adds one, unless the text has one or is that of zero.</summary>
    private static Formatter<TimeSpan> WithSign(Formatter<TimeSpan> formatter) => (value, buffer, out length, format, culture) =>
    {
        if (!formatter(value, buffer, out length, format, culture))
        {
            return false;
        }

        if (value >= TimeSpan.Zero || format is not { Length: > 1 } || buffer[..length] is ['-', ..])
        {
            return true;
        }

        Span<char> zero = stackalloc char[length];
        if (formatter(TimeSpan.Zero, zero, out int zeroLength, format, culture) && zero[..zeroLength].SequenceEqual(buffer[..length]))
        {
            return true;
        }

        if (!buffer[..length].TryCopyTo(buffer[1..]))
        {
            return false;
        }

        buffer[0] = '-';
        length++;
        return true;
    };

    /// <summary>Formatting takes time quadratic in the digits, so a number with far more than a panel holds counts as too long.</summary>
    private static Formatter<BigInteger> Bounded()
    {
        BigInteger highest = BigInteger.One << 32_768;
        BigInteger lowest = -highest;
        return (value, buffer, out length, format, culture) =>
        {
            length = 0;
            return value < highest && value > lowest && ThroughString(value, buffer, out length, format, culture);
        };
    }

    private static bool ThroughString<T>(T value, Span<char> buffer, out int length, string? format, IFormatProvider culture)
        where T : struct, IFormattable
    {
        string text = value.ToString(format, culture);
        length = text.Length;
        return text.AsSpan().TryCopyTo(buffer);
    }

#if NET
    private static Formatter<T> Direct<T>()
        where T : struct, ISpanFormattable =>
        static (value, buffer, out length, format, culture) => value.TryFormat(buffer, out length, format, culture);
#endif
}
