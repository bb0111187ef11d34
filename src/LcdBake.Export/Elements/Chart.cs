using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

internal sealed class Chart(Origin origin, ChartDeclaration chart, List<Fault> faults) : Element(origin)
{
    private readonly Scale _scale = origin.Area.Height <= byte.MaxValue
        ? new(origin, chart.Scale, origin.Area.Height - 1, faults)
        : throw new NotExportableException("a chart in C is at most 255 dots high");

    protected override ElementPlan Plan(PlanContext context)
    {
        (State state, int width) = (context.State, Origin.Area.Width);
        Symbol levels = Symbol.Field(Origin.PrivateName("levels"), $"uint8_t {Symbol.Self}[{width}]", width);
        Symbol next = Symbol.Field(Origin.PrivateName("next"), $"{state.Coord} {Symbol.Self}", 1);
        Symbol table = Symbol.Object(Origin.PrivateName("chart"), "lb_chart", Feature.Charts.In(Code.Braces(
            Place(context, Reach),
            _scale.Initializer,
            State.OffsetOf(levels),
            State.OffsetOf(next),
            $"{(chart.Sweep ? Math.Min(4, width / 8) : 0)}",
            $"{(chart.Sweep ? "LB_SWEEP" : "0")} | {(chart.Style == ChartStyle.Area ? "LB_AREA" : "0")}")));
        Code place = $"&{table}.place";
        Symbol add = Symbol.Function(
            Origin.FunctionName("add"),
            $"{CText.InComment(Origin.Subject)}: adds a sample, {_scale.Description}; adds a gap; removes all samples.",
            "void",
            $"{state.Self}, int32_t value",
            $"lb_add_sample(lcd, &{table}, &value);");
        Symbol gap = Symbol.Function(Origin.FunctionName("add", "gap"), null, "void", state.Self, $"lb_add_sample(lcd, &{table}, NULL);");
        Symbol clear = Symbol.Function(
            Origin.FunctionName("clear"), null, "void", state.Self, $"lb_zero(lcd->{levels}, sizeof lcd->{levels});", $"lcd->{next} = 0;", Mark(place));
        return new ElementPlan
        {
            Api = [.. _scale.Constants, add, gap, clear, .. state.FloatSetters(add, _scale.Unit, gap)],
            Place = place,
            Paint = $"lb_paint_chart(painter, &{table});",
            Example = $"// For each sample: {add}(&lcd, {_scale.Literal(chart.Scale.Max)});",
        };
    }
}
