using LcdBake.Elements.Charts;
using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>A chart, which keeps a byte for each column of each series.</summary>
internal abstract class Chart : Element
{
    /// <summary>Creates it.</summary>
    /// <param name="origin">The chart.</param>
    /// <param name="layout">Its parts.</param>
    /// <param name="decimals">The decimals of its values.</param>
    /// <param name="faults">The faults so far.</param>
    protected Chart(Origin origin, ChartLayout layout, int decimals, List<Fault> faults)
        : base(origin)
    {
        Layout = layout;
        Scale = layout.Plot.Height <= byte.MaxValue
            ? new Scale(origin, layout.Scale, layout.Plot.Height - 1, faults, decimals)
            : throw new NotExportableException("a chart in C is at most 255 dots high");
    }

    protected ChartLayout Layout { get; }

    protected Scale Scale { get; }

    /// <summary>Gets the number of samples in all series.</summary>
    protected int Capacity => Layout.Series * Layout.Plot.Width;

    /// <summary>The <c>lb_chart</c> of its first series, and the members that hold the rings.</summary>
    protected (Code Chart, Symbol Levels, Symbol Next) PlanRings(PlanContext context)
    {
        Symbol levels = Symbol.Field(Origin.PrivateName("levels"), $"uint8_t {Symbol.Self}[{Capacity}]", Capacity);
        Symbol next = Symbol.Field(Origin.PrivateName("next"), $"{context.State.Coord} {Symbol.Self}[{Layout.Series}]", Layout.Series);
        Code chart = Code.Braces(
            Place(context, Layout.Plot),
            Scale.Initializer,
            State.OffsetOf(levels),
            State.OffsetOf(next),
            $"{Layout.SweepGap}",
            $"{(Layout.Sweeps ? "LB_SWEEP" : "0")} | {(Layout.Style == ChartStyle.Area ? "LB_AREA" : "0")}");
        return (chart, levels, next);
    }
}

/// <summary>A chart with one series in a range that never changes, and nothing else.</summary>
internal sealed class PlainChart(Origin origin, ChartLayout layout, List<Fault> faults)
    : Chart(origin, layout, layout.Scale.Decimals, faults)
{
    protected override ElementPlan Plan(PlanContext context)
    {
        State state = context.State;
        (Code chart, Symbol levels, Symbol next) = PlanRings(context);
        Symbol table = Symbol.Object(Origin.PrivateName("chart"), "lb_chart", Feature.PlainCharts.In(chart));
        Code place = $"&{table}.place";
        Symbol add = Symbol.Function(
            Origin.FunctionName("add"),
            $"{CText.InComment(Origin.Subject)}: adds a sample, {Scale.Description}; adds a gap; removes all samples.",
            "void",
            $"{state.Self}, int32_t value",
            $"lb_add_sample(lcd, &{table}, &value);");
        Symbol gap = Symbol.Function(Origin.FunctionName("add", "gap"), null, "void", state.Self, $"lb_add_sample(lcd, &{table}, NULL);");
        Symbol clear = Symbol.Function(
            Origin.FunctionName("clear"),
            null,
            "void",
            state.Self,
            $"lb_zero(lcd->{levels}, sizeof lcd->{levels});",
            $"lcd->{next}[0] = 0;",
            Mark(place));
        return new ElementPlan
        {
            Api = [.. Scale.Constants, add, gap, clear, .. state.FloatSetters(add, Scale.Unit, gap)],
            Place = place,
            Paint = $"lb_paint_chart(painter, &{table});",
            Example = $"// For each sample: {add}(&lcd, {Scale.Literal(Layout.Scale.Max)});",
        };
    }
}
