using System.Globalization;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements.Menus;
using LcdBake.Export.Model;
using LcdBake.Painting;

namespace LcdBake.Export.Values;

/// <summary>A <see cref="TimeSpan"/>, which C takes as seconds, in fixed point if the format shows their decimals.</summary>
internal sealed class DurationValue(Origin origin, string? format, Typeface face) : TimeValue(origin, format, face)
{
    private readonly int _decimals = TimePatterns.DecimalsOfDuration(format);

    public override Code Kind => Feature.Durations.In("LB_DURATION");

    public override string Type => "int32_t";

    public override string Description => _decimals == 0 ? "seconds" : $"seconds, {NumberValue.Describe(_decimals)}";

    public override IEnumerable<Symbol> Constants => [Symbol.Macro(Origin.ConstantName("scale"), Code.Of(Scale))];

    public override long? FloatScale => _decimals > 0 ? Scale : null;

    protected override IEnumerable<(IFormattable Value, Func<TimePart, int> Parts)> Probes =>
        from units in new long[] { 0, 1, 59, 3_723, 86_399, 93_784, 12_345_678, 1_987_654_321, -1, -93_784, -1_987_654_321 }
        let duration = new TimeSpan(units * (TimeSpan.TicksPerSecond / Scale))
        select ((IFormattable)duration, PartsOf(duration, units));

    private bool IsCustom => FormatString is { Length: > 1 };

    private IEnumerable<TimePart> ShownParts => IsCustom
        ? TimePatterns.OfDuration(FormatString, CultureInfo.InvariantCulture).OfType<TimeToken.Number>().Select(token => token.Part)
            .Distinct()
        : [TimePart.Second, TimePart.Minute, TimePart.Hour, TimePart.Day];

    private long Scale => NumberValue.Scale(_decimals);

    public override Code? Arguments(string? sample) => TimeSpan.TryParse(sample ?? "0", CultureInfo.InvariantCulture, out TimeSpan duration)
        ? NumberValue.Literal(duration.TotalSeconds, _decimals)
        : (Code?)null;

    public override byte[] Format(Locale locale) => [.. Bytes.U16((int)Scale), (byte)ShownParts.Sum(BitOf), .. base.Format(locale)];

    /// <summary>A duration stays below the first unit that its format does not show.</summary>
    public override Code Limits(EditorOptions editor, List<Fault> faults)
    {
        long longest = Units(Locales[0]) is [_, ..] units && units.Max() < TimeUnit.Day
            ? (SecondsIn(units.Max() + 1) - SecondsIn(units.Min())) * Scale
            : int.MaxValue;
        (long min, long max) = Reach(editor, Scale, (-int.MaxValue, int.MaxValue), faults);
        return Feature.DurationEditors.In(Limits(Within(min), Within(max), editor.Range.Step, Scale));

        long Within(long value) => Math.Max(-longest, Math.Min(value, longest));
    }

    public override SavedForm Saved(EditorOptions editor, Code limits) =>
        SavedNumber(_decimals, Reach(editor, Scale, (-int.MaxValue, int.MaxValue), []));

    protected override long NumberOf(decimal value) => (long)Math.Max(-int.MaxValue, Math.Min(value * Scale, int.MaxValue));

    /// <summary>The runtime gives a custom format a sign, unless it starts with one.</summary>
    protected override IEnumerable<TimeToken[]> Candidates(CultureInfo culture)
    {
        TimeToken[] tokens = TimePatterns.OfDuration(FormatString, culture);
        return [tokens, [new TimeToken.Optional(TimePart.Negative, new TimeToken.Literal("-")), .. tokens]];
    }

    protected override string Print(IFormattable value, CultureInfo culture)
    {
        string text = base.Print(value, culture);
        bool lacksSign = IsCustom && (TimeSpan)value < TimeSpan.Zero && text is not ['-', ..] && text != base.Print(TimeSpan.Zero, culture);
        return lacksSign ? "-" + text : text;
    }

    private static int BitOf(TimePart part) => 1 << (int)(part == TimePart.Fraction ? TimePart.Day + 1 : part);

    private Func<TimePart, int> PartsOf(TimeSpan duration, long units) => part => Math.Abs(part switch
    {
        TimePart.Second => duration.Seconds,
        TimePart.Minute => duration.Minutes,
        TimePart.Hour => duration.Hours,
        TimePart.Day => duration.Days,
        TimePart.Fraction => (int)(units % Scale),
        _ => units < 0 && ShownParts.Any(shown => PartsOf(duration, units)(shown) != 0) ? 1 : 0,
    });
}
