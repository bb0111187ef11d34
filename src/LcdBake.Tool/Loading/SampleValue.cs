using System.Globalization;
using System.Reflection;

namespace LcdBake.Tool.Loading;

/// <summary>Reads a <c>Sample</c>. An attribute cannot hold a decimal or a date, so any value may be given as text.</summary>
internal static class SampleValue
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>The value, which depends on neither the machine's culture nor its time zone; null if the text is none.</summary>
    public static object? Parse(string text, Type type)
    {
        try
        {
            return type switch
            {
                { IsEnum: true } => Enum.Parse(type, text),
                _ when type == typeof(string) => text,
                _ when type == typeof(bool) => bool.Parse(text),
                _ when type == typeof(DateOnly) => DateOnly.Parse(text, Invariant),
                _ when type == typeof(TimeOnly) => TimeOnly.Parse(text, Invariant),
                _ when type == typeof(TimeSpan) => TimeSpan.Parse(text, Invariant),
                _ when type == typeof(DateTime) => Moment(text).DateTime,
                _ when type == typeof(DateTimeOffset) => Moment(text),

                // Float has no group separator, so "1,5" is refused and not read as 15.
                _ => type.GetMethod(nameof(int.Parse), [typeof(string), typeof(NumberStyles), typeof(IFormatProvider)])
                    ?.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [text, NumberStyles.Float, Invariant], null),
            };
        }
        catch (Exception fault) when (fault is FormatException or OverflowException or ArgumentException)
        {
            return null;
        }
    }

    public static string Example(Type type) => type switch
    {
        { IsEnum: true } => $"one of {string.Join(", ", Enum.GetNames(type))}",
        _ when type == typeof(bool) => "true or false",
        _ when type == typeof(DateOnly) => "a date such as \"2027-03-01\"",
        _ when type == typeof(TimeOnly) || type == typeof(TimeSpan) => "a time such as \"18:42\"",
        _ when type == typeof(DateTime) || type == typeof(DateTimeOffset) => "a date and time such as \"2027-03-01 18:42\"",
        _ => "a number that the type can hold, with a point before any decimals",
    };

    private static DateTimeOffset Moment(string text) => DateTimeOffset.Parse(text, Invariant, DateTimeStyles.AssumeUniversal);
}
