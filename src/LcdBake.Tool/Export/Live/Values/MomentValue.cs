using System.Globalization;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>A date, a time of day or both, which a setter takes part by part.</summary>
internal sealed class MomentValue(LiveContext context, Type type, string? format, Typeface face) : TemplateValue(context, format, face)
{
    public override string Type => "lcdbake_time";

    public override string Description => (HasDate, HasClock) switch
    {
        (true, true) => "a date and a time",
        (true, false) => "a date",
        _ => "a time of day",
    };

    public override string Parameters =>
        ((HasDate ? "int year, int month, int day, " : "") + (HasClock ? "int hour, int minute, int second" : "")).TrimEnd(',', ' ');

    public override IEnumerable<string> Prepare =>
    [
        "lcdbake_time value = { 1, 1, 1, 0, 0, 0 };",
        .. HasDate ? ["lcdbake_set_date(&value, year, month, day);"] : Array.Empty<string>(),
        .. HasClock ? ["lcdbake_set_clock(&value, hour, minute, second);"] : Array.Empty<string>(),
    ];

    public override string EditFunction => HasDate ? "lcdbake_edit_date" : "lcdbake_edit_clock";

    protected override IEnumerable<(IFormattable Value, Func<TimePart, int> Parts)> Probes =>
        from month in Enumerable.Range(1, 12)
        from day in Enumerable.Range(6, 7)
        let moment = new DateTime(1995 + (3 * month), month, day, (day + (2 * month)) % 24, (5 * month) - 1, 4 * day, DateTimeKind.Utc)
        select (Convert(moment), PartsOf(moment));

    private bool HasDate => type != typeof(TimeOnly);

    private bool HasClock => type != typeof(DateOnly);

    public static bool Suits(Type type) =>
        type == typeof(TimeOnly) || type == typeof(DateOnly) || type == typeof(DateTime) || type == typeof(DateTimeOffset);

    public override void Declare(string member, Func<string, string[]> parts)
    {
        Context.Text.Member($"lcdbake_time {member}");
        Context.Initializers.Add($"lcd->{member}.year = lcd->{member}.month = lcd->{member}.day = 1;");
    }

    public override string Arguments(object value)
    {
        string[] parts =
            [.. HasDate ? ["yyyy", "MM", "dd"] : Array.Empty<string>(), .. HasClock ? ["HH", "mm", "ss"] : Array.Empty<string>()];

        // A leading zero would make a number octal.
        return string.Join(
            ", ", parts.Select(part => ((IFormattable)value).ToString(part, CultureInfo.InvariantCulture).TrimStart('0').PadLeft(1, '0')));
    }

    public override string Differs(string stored) => $"!lcdbake_same_time(&{stored}, &value)";

    public override string Assign(string stored) => $"{stored} = value;";

    public override string Read(string stored) => stored;

    public override IEnumerable<string> Text(string stored, string format, Func<string, string> fit) =>
        [$"return {fit($"lcdbake_{(HasDate ? "date" : "clock")}_text(buffer, {format}, &{stored}, NULL)")};"];

    public override byte[] Limits(ValueEditor editor) => Limits(0, 0, editor.Range.Step, 1);

    protected override IEnumerable<TimeToken[]> Candidates(CultureInfo culture) =>
        TimePatterns.OfMoment(Probes.First().Value, FormatString, culture);

    private static Func<TimePart, int> PartsOf(DateTime moment) => part => part switch
    {
        TimePart.Second => moment.Second,
        TimePart.Minute => moment.Minute,
        TimePart.Hour => moment.Hour,
        TimePart.Day => moment.Day,
        TimePart.Month => moment.Month,
        TimePart.Year => moment.Year,
        TimePart.ShortYear => moment.Year % 100,
        TimePart.HourOf12 => ((moment.Hour + 11) % 12) + 1,
        TimePart.Weekday => ((int)moment.DayOfWeek + 6) % 7,
        _ => moment.Hour / 12,
    };

    private IFormattable Convert(DateTime moment) =>
        type == typeof(TimeOnly) ? TimeOnly.FromDateTime(moment)
        : type == typeof(DateOnly) ? DateOnly.FromDateTime(moment)
        : type == typeof(DateTimeOffset) ? new DateTimeOffset(moment)
        : (IFormattable)moment;
}
