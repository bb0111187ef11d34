namespace LcdBake.Painting;

/// <summary>Formats a value into a buffer, and returns false if the buffer is too small.</summary>
internal delegate bool Formatter<in T>(T value, Span<char> buffer, out int length, string? format, IFormatProvider culture);

internal static class Formatters
{
#if NET
    // A cast of the value to ISpanFormattable would box it until the JIT optimises the caller. These never do.
    private static readonly Delegate[] s_withoutAllocation =
    [
        Direct<int>(), Direct<double>(), Direct<float>(), Direct<decimal>(), Direct<long>(), Direct<short>(), Direct<sbyte>(),
        Direct<uint>(), Direct<ulong>(), Direct<ushort>(), Direct<byte>(), Direct<nint>(), Direct<nuint>(), Direct<Half>(),
        Direct<Int128>(), Direct<UInt128>(),
        Direct<DateTime>(), Direct<DateTimeOffset>(), Direct<DateOnly>(), Direct<TimeOnly>(), Direct<TimeSpan>(),
    ];
#endif

    public static Formatter<T> Of<T>()
        where T : struct, IFormattable =>
#if NET
        s_withoutAllocation.OfType<Formatter<T>>().FirstOrDefault() ??
#endif
        ThroughString;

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
