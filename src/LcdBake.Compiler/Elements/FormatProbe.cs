using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Compiler.Declarations;
using LcdBake.Formatting;

namespace LcdBake.Compiler.Elements;

/// <summary>Tries a format on sample values, to learn whether it suits a type and which characters it can produce.</summary>
/// <remarks>The compiler may run on .NET Framework, so a type that it lacks, such as DateOnly, is replaced by a similar one.</remarks>
internal sealed class FormatProbe(DataType type, string? format)
{
    private static readonly Regex s_literals = new("""\\.|'[^']*'|"[^"]*"|%""", RegexOptions.CultureInvariant | RegexOptions.Singleline);
    private static readonly Regex s_quoted = new("""\\.|"[^"]*"|'[^']*'""", RegexOptions.CultureInvariant | RegexOptions.Singleline);

    private static readonly string[] s_namedParts = ["MMM", "ddd", "t", "g"];

    private readonly string _format = format ?? "";

    /// <summary>Gets texts whose characters the font must have.</summary>
    public IEnumerable<string> Required => Print(Usual, CultureInfo.InvariantCulture).Append("0123456789");

    /// <summary>Gets false where .NET runs in invariant globalization mode, in which every culture has the English names.</summary>
    private static bool HasCultureData { get; } =
        Find("ru").DateTimeFormat.GetMonthName(1) != DateTimeFormatInfo.InvariantInfo.GetMonthName(1);

    private bool IsStandard => type.IsNumber ? NumberFormats.IsStandard(_format) : _format.Length == 1;

    private IEnumerable<IFormattable> Usual => type.Kind switch
    {
        DataKind.Integer => [0L, 1234567L, IsStandard && _format[0] is 'x' or 'X' ? 0xABCDEFL : 1L],
        DataKind.Decimal or DataKind.Float => [0m, 1234567.5m],
        DataKind.TimeSpan => [TimeSpan.Zero, new TimeSpan(1, 2, 3, 4, 500)],
        _ => from month in Enumerable.Range(1, 12)
             from day in Enumerable.Range(20, 7)
             select Moment(new DateTime(2028, month, day, (2 * month) - 1, 58, 58, DateTimeKind.Utc)),
    };

    private IEnumerable<IFormattable> Unusual => type.Kind switch
    {
        DataKind.Integer => [-1234567L],
        DataKind.Decimal => [-1234567.5m],
        DataKind.Float => [-1234567.5, 1e30, 1e-30, double.NaN, double.NegativeInfinity],
        DataKind.TimeSpan => [TimeSpan.FromHours(-1)],
        _ => [],
    };

    /// <summary>Why the format does not suit the type, or null if it does.</summary>
    public string? Problem() => Reason() is { } reason ? $"Format {Quote.Of(_format)} does not suit {type}: {reason}" : null;

    /// <summary>What is probably not what the user wants, although the format works.</summary>
    public IEnumerable<(FaultCode Code, string Message)> Warnings(IEnumerable<string> cultures)
    {
        string unquoted = s_quoted.Replace(_format, "");
        if (type.Kind == DataKind.Integer && (IsStandard ? _format[0] is 'P' or 'p' : unquoted.Contains('%')))
        {
            yield return (
                FaultCode.PercentOfInteger,
                $"Format {Quote.Of(_format)} multiplies by 100, so 46 shows as {Quote.Of(Print([46L], CultureInfo.InvariantCulture)[0])}; "
                    + "to add only the sign, quote it: \"0'%'\"");
        }

        bool hasWords = type.IsNumber
            ? IsStandard && _format[0] is 'C' or 'c'
            : type.Kind != DataKind.TimeSpan && (_format.Length <= 1 || s_namedParts.Any(unquoted.Contains));
        if (hasWords && !HasCultureData && cultures.FirstOrDefault(name => name.Length > 0) is { } culture)
        {
            yield return (
                FaultCode.NoCultureData,
                $"This build machine has no culture data, so the letters and the width of Format {Quote.Of(_format)} "
                    + $"are unknown for culture {culture}; install ICU, and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT");
        }
    }

    /// <summary>The texts of numbers, or of durations in seconds.</summary>
    public IEnumerable<string> Print(IEnumerable<decimal> numbers, string culture) => Print(
        numbers.Select(number => type.Kind switch
        {
            DataKind.TimeSpan => TimeSpan.FromSeconds((double)number),
            DataKind.Integer when number < 0 => (long)number,
            DataKind.Integer => (ulong)number,
            _ => (IFormattable)number,
        }),
        Find(culture));

    /// <summary>Texts that the field must have room for: zero, or a date in each month and on each weekday.</summary>
    public IEnumerable<string> MustFit(string culture) =>
        Print(type.IsNumber || type.Kind == DataKind.TimeSpan ? Usual.Take(1) : Usual, Find(culture));

    /// <summary>Texts whose characters are worth having: signs, the separators of other cultures, and the mark of an overflow.</summary>
    public IEnumerable<string> Optional(IEnumerable<string> cultures) =>
        cultures.Select(Find).Prepend(CultureInfo.InvariantCulture).Distinct()
            .SelectMany(culture => Print(Usual.Concat(Unusual), culture))
            .Append(type.Kind is DataKind.DateTime or DataKind.DateTimeOffset ? "#,. -/:+" : "#,. -");

    private static CultureInfo Find(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException)
        {
            return CultureInfo.InvariantCulture;
        }
    }

    private string? Reason()
    {
        if (_format.Contains("{0"))
        {
            return "write it as ToString takes it, with no braces";
        }

        string specifiers = s_literals.Replace(_format, "");
        bool hasDigits = specifiers.IndexOfAny(['0', '#']) >= 0;
        return type switch
        {
            { IsNumber: true } when _format.Length > 0 && !IsStandard && !hasDigits => "it has no 0 or # for the digits",
            { IsNumber: true } when IsStandard && _format.Length > 3 => "its precision is too large",
            { Kind: DataKind.DateOnly } when Strays(specifiers, "dDmMoOrRyY", ":tfFhHmszK") => "a date has no time of day",
            { Kind: DataKind.TimeOnly } when Strays(specifiers, "tToOrR", "dMy/zk") => "a time has no date",
            _ when Accepts() => null,
            { Kind: DataKind.TimeSpan } => @"put a backslash before each literal, as in hh\:mm",
            { IsNumber: true } => "try one such as 0.0 or N2",
            _ => "try one such as HH:mm or yyyy-MM-dd",
        };
    }

    private bool Strays(string specifiers, string standard, string foreign) =>
        IsStandard ? !standard.Contains(_format) : specifiers.IndexOfAny(foreign.ToCharArray()) >= 0;

    private IFormattable Moment(DateTime moment) =>
        type.Kind == DataKind.DateTimeOffset ? new DateTimeOffset(moment) : (IFormattable)moment;

    private bool Accepts()
    {
        try
        {
            _ = Print(Usual.Concat(Unusual), CultureInfo.InvariantCulture);
            return true;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private string[] Print(IEnumerable<IFormattable> values, CultureInfo culture)
    {
        string effective = (type.Kind, _format) switch
        {
            (DataKind.Integer, ['b' or 'B', .. var digits]) when IsStandard => "D" + digits,
            (_, ['r' or 'R', ..]) when type.IsNumber && IsStandard => "G",
            (DataKind.DateOnly, "") => "d",
            (DataKind.DateOnly, "o" or "O") => "yyyy-MM-dd",
            (DataKind.DateOnly, "r" or "R") => "ddd, dd MMM yyyy",
            (DataKind.TimeOnly, "") => "t",
            (DataKind.TimeOnly, "o" or "O") => "HH:mm:ss.fffffff",
            (DataKind.TimeOnly, "r" or "R") => "HH:mm:ss",
            _ => _format,
        };
        var durations = new FormattedText<TimeSpan>(effective, Formatters.Of<TimeSpan>());
        return [.. values.Select(Text).Distinct()];

        // The runtime's formatter gives a duration its sign.
        string Text(IFormattable value) =>
            value is TimeSpan duration && durations.TryFormat(duration, null, culture, out ReadOnlySpan<char> text)
                ? text.ToString()
                : value.ToString(effective, culture);
    }
}
