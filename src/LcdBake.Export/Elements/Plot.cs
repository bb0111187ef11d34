using LcdBake.Elements.Charts;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>A chart with options, whose range is in the state. The lines of its axes and its bottom labels are fixed content.</summary>
internal sealed class Plot : Chart
{
    private const string Gap = "LCDBAKE_GAP";

    private static readonly string[] s_seriesNames = ["first", "second", "third"];

    private readonly NumberFormat? _format;

    public Plot(Origin origin, ChartLayout layout, List<Fault> faults)
        : base(origin, layout, layout.Decimals, faults)
    {
        if (layout.Scale.Magnitude * Scale.Unit > ChartLayout.MostUnits)
        {
            throw new NotExportableException(Invariant($"its Min and Max must lie within {ChartLayout.MostUnits / Scale.Unit} of zero"));
        }

        if (layout.Labels is { } labels)
        {
            _format = new NumberFormat(labels.Format, labels.Decimals ?? layout.Decimals, isInteger: false, signedBits: 64, origin.Face);
            string[] samples = [.. Display.Locales.SelectMany(locale => _format.Samples(locale.Culture))];
            LongestText = Display.Locales.Max(locale => _format.LongestText(locale.Culture));
            Font = new FontNeed(origin, [.. samples, "#"], ShowsAnyText: false).Checked(faults);
        }
    }

    public override FontNeed? Font { get; }

    public override bool DependsOnLanguage => _format is not null && Display.DependsOnLanguage(FormatIn);

    protected override bool IsOpaque => Layout.Labels is null && base.IsOpaque;

    private int LongestText { get; }

    private FixedRange Range => Layout.ToFixed(Layout.Scale.Min, Layout.Scale.Max);

    protected override ElementPlan Plan(PlanContext context)
    {
        int mostTicks = Layout.Intervals + 1;
        Symbol state = Symbol.Field(Origin.PrivateName("plot"), $"lcdbake_plot {Symbol.Self}", 19);
        Symbol ticks = Symbol.Field(Origin.PrivateName("ticks"), $"uint8_t {Symbol.Self}[{mostTicks + 1}]", mostTicks + 1);
        Symbol? given = Layout.IsAutoRange ? Symbol.Field(Origin.PrivateName("given"), $"lcdbake_given_range {Symbol.Self}", 10) : null;
        Code members = Code.Join(
            ", ",
            Place(context, Reach),
            PlanRings(context).Chart,
            $"{Range.FinestStep}, {GridLine()}, {State.OffsetOf(state)}, {State.OffsetOf(ticks)}, {Layout.Series}, {Layout.Intervals}");
        Code initializer = $"{{ {members}{Axis(context)}{AutoRange(given)} }}";
        Symbol table = Symbol.Object(
            Origin.PrivateName("chart"), "lb_plot", initializer.Using(Layout.Series > 1 ? Feature.Series : Feature.Plots));
        (IReadOnlyList<Symbol> adders, Code example) = Adders(context.State, table);
        Symbol capacity = Symbol.Macro(Origin.ConstantName("capacity").Added(), Code.Of(Layout.Plot.Width));
        return new ElementPlan
        {
            Api = [.. Scale.Constants, capacity, .. adders, .. Others(context.State, table, state)],
            Place = $"&{table}.place",
            Paint = $"lb_paint_plot(painter, &{table});",
            Initialize = Initialize(state, ticks, given),
            Example = example,
            LongestText = LongestText,
        };
    }

    private byte[] FormatIn(Locale locale) => _format!.Table(locale.Culture);

    private Symbol? GridLine() => !Layout.HasGrid ? null : Symbol.Table(
        Origin.PrivateName("grid"),
        Bytes.Strips(Layout.Plot.Width, 1, (x, _) => x % ChartLayout.GridPitch == 0, Display.Viewport.Rotation));

    private Code Axis(PlanContext context)
    {
        if (_format is null)
        {
            return Code.When(Feature.Axes, "NULL, NULL");
        }

        Symbol format = Symbol.Table(Origin.PrivateName("format"), Display.InEachLanguage(FormatIn));
        return Code.When(Feature.Axes, $"&{context.FontOf(this)}, {format}").Using(Feature.Axes);
    }

    private Code AutoRange(Symbol? given)
    {
        if (given is null)
        {
            return Code.When(Feature.AutoRanges, "0, 0, 0");
        }

        Symbol samples = Symbol.Field(Origin.PrivateName("samples"), $"int32_t {Symbol.Self}[{Capacity}]", Capacity * sizeof(int));
        return Code.When(Feature.AutoRanges, $"{State.OffsetOf(samples)}, {State.OffsetOf(given)}, {Scale.Unit}").Using(Feature.AutoRanges);
    }

    /// <summary>The first ticks are found here, so that a program which never changes the range has no code for that.</summary>
    private Code Initialize(Symbol state, Symbol ticks, Symbol? given)
    {
        double[] values = [.. Layout.TicksOf(Layout.Scale).Values()];
        Code ends = $"{Scale.Literal(Layout.Scale.Min)}, {Scale.Literal(Layout.Scale.Max)}";
        Code first = $"{{ {ends}, {Scale.Literal(values[0])}, {Scale.Literal(values[1] - values[0])}, {{ false }} }}";
        Symbol levels = Symbol.Table(Origin.PrivateName("first_ticks"), values.Select(value => (byte)(Scale.DotsFor(value) + 1)));
        string pins = $"{(Layout.Pins.Min ? "LCDBAKE_PINS_MIN" : "0")} | {(Layout.Pins.Max ? "LCDBAKE_PINS_MAX" : "0")}";
        Symbol declared = Symbol.Object(Origin.PrivateName("declared"), "lcdbake_given_range", $"{{ {ends}, {pins}, 0 }}");
        return Code.Lines(
            Load(state, Symbol.Object(Origin.PrivateName("first_plot"), "lcdbake_plot", first)),
            $"lcdbake_load(lcd->{ticks}, {levels}, {values.Length});",
            given is null ? null : Load(given, declared));

        static Code Load(Symbol member, Symbol table) => $"lcdbake_load(&lcd->{member}, &{table}, sizeof lcd->{member});";
    }

    private (IReadOnlyList<Symbol> Api, Code Example) Adders(State state, Symbol table)
    {
        string[] names = Layout.Series == 1 ? ["value"] : [.. s_seriesNames.Take(Layout.Series)];
        Symbol add = Symbol.Function(
            Origin.FunctionName("add").Added(),
            $"{CText.InComment(Origin.Subject)}: adds a sample or {Gap} to each series, {Scale.Description}. A curve ignores gaps.",
            "void",
            $"{state.Self}, {Each(name => $"int32_t {name}")}",
            Code.Lines([
                $"int32_t values[{names.Length}];",
                .. names.Select((name, index) => (Code)$"values[{index}] = {name};"),
                $"lb_add_samples(lcd, &{table}, values);"]));
        Symbol gap = Symbol.Function(Origin.FunctionName("add", "gap").Added(), null, "void", state.Self, $"{add}(lcd, {Each(_ => Gap)});");
        Symbol twin = Symbol.Inline(
            Origin.FunctionName("add", "float").Added(),
            $"{state.Self}, {Each(name => $"float {name}")}",
            $"{add}(lcd, {Each(name => $"lcdbake_sample({name}, {Code.Of(Scale.Unit)})")});");

        // C++ warns where the first sample is a float, as it does for a setter.
        string[] types = [.. names.Select((_, index) => Invariant($"T{index}"))];
        string typed = string.Join(", ", types.Zip(names, (type, name) => $"{type} {name}"));
        var overload = new Symbol(Name.None)
        {
            Overload = Code.Lines(
                $"template <{string.Join(", ", types.Select(type => "typename " + type))}>",
                $"LCDBAKE_DROPS_FRACTION inline typename lcdbake_if_fraction<T0>::type {add}({state.Self}, {typed})",
                $"{{\n    {add}(lcd, {Each(name => $"static_cast<int32_t>({name})")});\n}}"),
        };
        return (
            [add, gap, twin, .. Scale.Unit > 1 ? [overload] : Array.Empty<Symbol>()],
            $"// For each sample: {add}(&lcd, {Each(_ => Scale.Literal(Layout.Scale.Max))});");

        string Each(Func<string, string> text) => string.Join(", ", names.Select(text));
    }

    private Symbol[] Others(State state, Symbol table, Symbol member) =>
    [
        Symbol.Function(Origin.FunctionName("clear").Added(), null, "void", state.Self, $"lb_clear_plot(lcd, &{table});"),
        Symbol.Function(
            Origin.FunctionName("set", "series").Added(),
            "Replaces a series, counted from 0, by a curve of any number of values across the whole width. They are not kept.",
            "void",
            $"{state.Self}, int index, const int32_t *values, int count",
            Code.If($"index >= 0 && index < {Layout.Series}", $"lb_set_curve(lcd, &{table}, (uint8_t)index, values, count);")),
        Symbol.Function(
            Origin.FunctionName("set", "range").Added(),
            Invariant($"Changes the range, or returns false if it is empty or reaches beyond {ChartLayout.MostUnits}. ")
                + (Layout.IsAutoRange ? "It follows no sample beyond that." : "Old samples move as the dots that they were."),
            "bool",
            $"{state.Self}, int32_t min, int32_t max",
            $"return lb_set_plot_range(lcd, &{table}, min, max);"),
        Symbol.Function(Origin.FunctionName("get", "min").Added(), null, "int32_t", $"const {state.Self}", $"return lcd->{member}.min;"),
        Symbol.Function(Origin.FunctionName("get", "max").Added(), null, "int32_t", $"const {state.Self}", $"return lcd->{member}.max;"),
    ];
}
