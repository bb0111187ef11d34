using System.Globalization;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>A <see cref="TimeSpan"/>, which C takes as seconds, in fixed point if the format shows their decimals.</summary>
internal sealed class DurationValue(LiveContext context, string? format, Typeface face) : TemplateValue(context, format, face)
{
    private readonly int _decimals = TimePatterns.DecimalsOfDuration(format);

    public override string Type => "int32_t";

    public override string Description => _decimals == 0 ? "seconds" : $"seconds, {NumberValue.DescribeScale(_decimals)}";

    public override string EditFunction => "lcdbake_edit_duration";

    protected override IEnumerable<(IFormattable Value, Func<TimePart, int> Parts)> Probes =>
        from units in new long[] { 0, 1, 59, 3_723, 86_399, 93_784, 12_345_678, 1_987_654_321, -1, -93_784, -1_987_654_321 }
        let duration = new TimeSpan(units * (TimeSpan.TicksPerSecond / Scale))
        select ((IFormattable)duration, PartsOf(duration, units));

    private long Scale => NumberValue.Scale(_decimals);

    public override void Declare(string member, Func<string, string[]> parts)
    {
        base.Declare(member, parts);
        Context.Text.Constant(Code.Of(Scale), parts("scale"));
    }

    public override string Arguments(object value) => NumberValue.Literal(((TimeSpan)value).TotalSeconds, _decimals);

    public override byte[] Format(CultureInfo culture) => [.. Bytes.U16((int)Scale), .. base.Format(culture)];

    public override IEnumerable<string> Text(string stored, string format, Func<string, string> fit) =>
        [$"return {fit($"lcdbake_duration_text(buffer, {format}, {stored}, NULL)")};"];

    /// <summary>A duration stays below the first unit that its format does not show.</summary>
    public override byte[] Limits(ValueEditor editor)
    {
        long longest = Units(CultureInfo.InvariantCulture) is [_, ..] units && units.Max() < TimeUnit.Day
            ? Math.Min((SecondsIn(units.Max() + 1) - SecondsIn(units.Min())) * Scale, int.MaxValue)
            : int.MaxValue;
        return Limits(Within(editor.Range.Min), Within(editor.Range.Max), editor.Range.Step, Scale);

        long Within(decimal seconds) => (long)Math.Clamp(seconds * Scale, -longest, longest);
    }

    protected override IEnumerable<TimeToken[]> Candidates(CultureInfo culture) => [TimePatterns.OfDuration(FormatString, culture)];

    private Func<TimePart, int> PartsOf(TimeSpan duration, long units) => part => Math.Abs(part switch
    {
        TimePart.Second => duration.Seconds,
        TimePart.Minute => duration.Minutes,
        TimePart.Hour => duration.Hours,
        TimePart.Day => duration.Days,
        TimePart.Fraction => (int)(units % Scale),
        _ => units < 0 ? 1 : 0,
    });
}
