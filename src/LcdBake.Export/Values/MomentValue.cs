using System.Globalization;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Painting;

namespace LcdBake.Export.Values;

/// <summary>A date, a time of day or both, which a setter takes part by part.</summary>
internal sealed class MomentValue(Origin origin, DataKind kind, string? format, Typeface face) : TimeValue(origin, format, face)
{
    private const int Size = 7;

    public override Code Kind => HasDate ? Feature.Dates.In("LB_DATE") : Feature.Moments.In("LB_CLOCK");

    public override string Type => "lcdbake_time_value";

    public override string Description => kind switch
    {
        DataKind.DateOnly => "a date",
        DataKind.TimeOnly => "a time of day",
        _ => "a date and a time",
    };

    public override string Parameters => Each("int year, int month, int day", "int hour, int minute, int second", ", ");

    public override string? Bits => null;

    public override Code Prepare => Code.Lines(
        "lcdbake_time time = { 1, 1, 1, 0, 0, 0 };\nconst lcdbake_time *data = &time;",
        Each("lb_set_date(&time, year, month, day);", "lb_set_clock(&time, hour, minute, second);", "\n"));

    protected override IEnumerable<(IFormattable Value, Func<TimePart, int> Parts)> Probes =>
        from month in Enumerable.Range(1, 12)
        from day in Enumerable.Range(6, 7)
        let moment = new DateTime(1995 + (3 * month), month, day, (day + (2 * month)) % 24, (5 * month) - 1, 4 * day, DateTimeKind.Utc)
        select (kind == DataKind.DateTimeOffset ? new DateTimeOffset(moment) : (IFormattable)moment, PartsOf(moment));

    public override bool StartsAsZero => false;

    private bool HasDate => kind != DataKind.TimeOnly;

    public override Symbol CreateMember(Name name) => Symbol.Field(name, $"lcdbake_time {Symbol.Self}", Size);

    public override Code Assign(Code stored, StartValue? start)
    {
        var time = new DateTime((long)(start?.Number ?? 0));
        Code clock = $"lb_set_clock(&{stored}, {time.Hour}, {time.Minute}, {time.Second});";
        return Code.Lines(
            $"{stored}.year = {time.Year};\n{stored}.month = {time.Month};\n{stored}.day = {time.Day};",
            start is null && Origin.Declaration is not IValueDeclaration { Editor.Saved: true } ? null : clock);
    }

    public override Code Read(Code stored) => $"LCDBAKE_TIME_VALUE({stored})";

    public override Code? Arguments(string? sample) =>
        DateTimeOffset.TryParse(
            sample ?? "0001-01-01", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
            ? Each(Invariant($"{time.Year}, {time.Month}, {time.Day}"), Invariant($"{time.Hour}, {time.Minute}, {time.Second}"), ", ")
            : (Code?)null;

    public override Code Limits(EditorOptions editor, List<Fault> faults) =>
        (HasDate ? Feature.DateEditors : Feature.MomentEditors).In(Limits(0, 0, editor.Range.Step, 1));

    public override SavedForm Saved(EditorOptions editor, Code limits) => new(
        Feature.SavedMoments.In(kind switch
        {
            DataKind.TimeOnly => "LB_SAVED_CLOCK",
            DataKind.DateOnly => "LB_SAVED_DATE",
            _ => "LB_SAVED_MOMENT",
        }),
        Code.Null,
        Size);

    protected override IEnumerable<TimeToken[]> Candidates(CultureInfo culture) =>
        TimePatterns.OfMoment(Probes.First().Value, TimePatterns.Expand(kind, FormatString, culture.DateTimeFormat), culture);

    /// <summary>The compiler may run where there is no DateOnly or TimeOnly, so a DateTime prints for them.</summary>
    protected override string Print(IFormattable value, CultureInfo culture) => kind is DataKind.DateOnly or DataKind.TimeOnly
        ? value.ToString(TimePatterns.Expand(kind, FormatString, culture.DateTimeFormat),
            FormatString is "r" or "R" ? CultureInfo.InvariantCulture : culture)
        : base.Print(value, culture);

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

    /// <summary>What goes with the date, with the time of day, or with both.</summary>
    private string Each(string date, string clock, string separator) => kind switch
    {
        DataKind.DateOnly => date,
        DataKind.TimeOnly => clock,
        _ => date + separator + clock,
    };
}
