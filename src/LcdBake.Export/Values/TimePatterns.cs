using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Compiler.Declarations;
using static LcdBake.Export.Values.TimeToken;

namespace LcdBake.Export.Values;

/// <summary>Splits .NET date, time and duration formats into tokens. The caller checks the result against .NET.</summary>
internal static class TimePatterns
{
    /// <summary>The most decimals of a second that a duration has in C.</summary>
    private const int MostDecimals = 3;

    private static readonly Regex s_escape = new(@"\\(.)", RegexOptions.Singleline);
    private static readonly Regex s_piece =
        new("""\\.|'(\\.|[^'\\])*'|"(\\.|[^"\\])*"|([a-zA-Z])\3*|[\uD800-\uDBFF].|.""", RegexOptions.Singleline);

    /// <summary>The custom format of a <see cref="DateTime"/> that prints as a type's own format does.</summary>
    public static string Expand(DataKind kind, string? format, DateTimeFormatInfo info) => (kind, format ?? "") switch
    {
        (DataKind.DateOnly, "") => info.ShortDatePattern,
        (DataKind.DateOnly, "o" or "O") => "yyyy'-'MM'-'dd",
        (DataKind.DateOnly, "r" or "R") => "ddd, dd MMM yyyy",
        (DataKind.TimeOnly, "") => info.ShortTimePattern,
        (DataKind.TimeOnly, "o" or "O") => "HH':'mm':'ss'.'fffffff",
        (DataKind.TimeOnly, "r" or "R") => "HH':'mm':'ss",
        (DataKind.DateTimeOffset, "") => info.GetAllDateTimePatterns('G')[0] + " zzz",
        (_, "") => info.GetAllDateTimePatterns('G')[0],
        (_, [var standard]) => info.GetAllDateTimePatterns(standard)[0],
        (_, var custom) => custom,
    };

    /// <summary>The tokens of a date or a time of day. Some languages have other month names beside a day, so both are offered.</summary>
    /// <param name="sample">A value that prints as the property's type does.</param>
    /// <param name="pattern">A custom format.</param>
    /// <param name="culture">The culture.</param>
    public static IEnumerable<TimeToken[]> OfMoment(IFormattable sample, string pattern, CultureInfo culture)
    {
        DateTimeFormatInfo info = culture.DateTimeFormat;
        yield return Split(pattern, (letter, count) => Token(letter, count, info.AbbreviatedMonthNames, info.MonthNames));
        yield return Split(pattern, (letter, count) => Token(letter, count, info.AbbreviatedMonthGenitiveNames, info.MonthGenitiveNames));

        TimeToken? Token(char letter, int count, string[] shortMonths, string[] months) => (letter, count) switch
        {
            ('d', > 2) => new TimeToken.Name(TimePart.Weekday, FromMonday(count == 3 ? info.AbbreviatedDayNames : info.DayNames)),
            ('M', > 2) => new TimeToken.Name(TimePart.Month, ["", .. (count == 3 ? shortMonths : months).Take(12)]),
            ('t', _) => new TimeToken.Name(
                TimePart.Afternoon, [.. new[] { info.AMDesignator, info.PMDesignator }.Select(name => Cut(name, count))]),
            ('y', _) => new Number(count > 2 ? TimePart.Year : TimePart.ShortYear, count),
            ('d', _) => new Number(TimePart.Day, count),
            ('M', _) => new Number(TimePart.Month, count),
            ('H', _) => new Number(TimePart.Hour, Math.Min(count, 2)),
            ('h', _) => new Number(TimePart.HourOf12, Math.Min(count, 2)),
            ('m', _) => new Number(TimePart.Minute, Math.Min(count, 2)),
            ('s', _) => new Number(TimePart.Second, Math.Min(count, 2)),

            // In C these never change: a time has whole seconds, and is in UTC if it has a zone at all.
            ('f' or 'F' or 'g' or 'z' or 'K' or ':' or '/', _) => new Literal(sample.ToString("''" + new string(letter, count), culture)),
            _ => null,
        };
    }

    /// <summary>The decimals of a second that a duration's format shows, as far as C keeps them.</summary>
    public static int DecimalsOfDuration(string? format) => format is not { Length: > 1 } ? 0
        : Math.Min(MostDecimals, Pieces(format).Select(piece => piece.Value is ['f', ..] ? piece.Length : 0).Max());

    public static TimeToken[] OfDuration(string? format, CultureInfo culture)
    {
        var sign = new Optional(TimePart.Negative, new Literal("-"));
        return format switch
        {
            null or "" or "c" or "t" or "T" => [sign, new Optional(TimePart.Day, Custom(@"d\.")), .. Custom(@"hh\:mm\:ss")],
            "g" => [sign, new Optional(TimePart.Day, Custom(@"d\:")), .. Custom(@"h\:mm\:ss")],
            "G" => [sign, .. Custom(@"d\:hh\:mm\:ss"), new Literal(culture.NumberFormat.NumberDecimalSeparator + "0000000")],
            _ => Custom(format),
        };

        static TimeToken[] Custom(string pattern) =>
        [
            .. Split(pattern, (letter, count) => letter switch
            {
                'd' => new Number(TimePart.Day, count),
                'h' => new Number(TimePart.Hour, count),
                'm' => new Number(TimePart.Minute, count),
                's' => new Number(TimePart.Second, count),
                'f' => new Number(TimePart.Fraction, count),
                'F' => new Literal(""),
                _ => null,
            }).SelectMany(token => token is Number { Part: TimePart.Fraction, Digits: > MostDecimals and var digits }
                ? [new Number(TimePart.Fraction, MostDecimals), new Literal(new string('0', digits - MostDecimals))]
                : new[] { token }),
        ];
    }

    private static string[] FromMonday(string[] days) => [.. days.Skip(1), days[0]];

    private static string Cut(string name, int count) => count == 1 && name.Length > 0 ? name[..1] : name;

    private static TimeToken[] Split(string pattern, Func<char, int, TimeToken?> specifier) =>
    [
        .. Pieces(pattern).Select(piece => piece.Value switch
        {
            "%" => new Literal(""),
            ['\\', var escaped] => new Literal(escaped.ToString()),
            ['\'' or '"', .. var quoted, _] => new Literal(s_escape.Replace(quoted, "$1")),
            var run => specifier(run[0], run.Length) ?? new Literal(run),
        }),
    ];

    private static IEnumerable<Match> Pieces(string pattern) => s_piece.Matches(pattern).Cast<Match>();
}
