namespace LcdBake.Formatting;

/// <summary>Converts numbers of any type to the <see langword="decimal"/> in which they are edited and saved.</summary>
internal static class Decimals
{
    /// <summary>Null for null and NaN. An infinity or a huge number gives the limit that it lies beyond.</summary>
    public static decimal? From<T>(T value, Func<T, decimal?> toDecimal, Func<decimal, T> fromDecimal)
    {
        try
        {
            return toDecimal(value);
        }
        catch (OverflowException)
        {
            return IsNaN(value) ? null : Comparer<T>.Default.Compare(value, fromDecimal(0)) > 0 ? decimal.MaxValue : decimal.MinValue;
        }
    }

    private static bool IsNaN<T>(T value) =>
#if NET
        (value is Half half && Half.IsNaN(half)) ||
#endif
        value is double.NaN or float.NaN;
}
