using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>One bar, or several side by side.</summary>
internal abstract class BarElement(Origin origin, Scale scale) : Element(origin)
{
    protected Scale Scale => scale;

    /// <summary>Its <c>lb_bar</c>, and the parts of its plan that follow from that.</summary>
    /// <param name="context">The display.</param>
    /// <param name="lengths">The member with the length of each bar.</param>
    /// <param name="columns">The count, pitch and gap of vertical bars.</param>
    /// <param name="start">The length at which nothing is filled.</param>
    protected (Symbol Table, ElementPlan Plan) PlanBars(
        PlanContext context, Symbol lengths, (int Count, int Pitch, int Gap) columns, int start = 0)
    {
        Code vertical = Code.When(Feature.VerticalBars, $"{columns.Count}, {columns.Pitch}, {columns.Gap}");
        Code from = Code.When(Feature.BarOrigins, $"{start}").Using(start > 0 ? Feature.BarOrigins : Feature.Bars);
        Code members = $"{{ {Place(context, Reach)}, {scale.Initializer}, {State.OffsetOf(lengths)}{vertical}{from} }}";
        Symbol table = Symbol.Object(
            Origin.PrivateName("bar"), "lb_bar", members.Using(Feature.Bars, columns.Count > 0 ? Feature.VerticalBars : Feature.Bars));
        return (table, new ElementPlan { Place = $"&{table}.place", Paint = $"lb_paint_bars(painter, &{table});" });
    }
}

internal sealed class Bar(Origin origin, BarDeclaration bar, List<Fault> faults)
    : BarElement(origin, new Scale(origin, bar.Scale, bar.Vertical ? origin.Area.Height : origin.Area.Width, faults))
{
    /// <summary>Gets the length at which nothing is filled.</summary>
    private int Start => bar.Origin is { } value ? Scale.DotsFor(value) : 0;

    protected override ElementPlan Plan(PlanContext context)
    {
        State state = context.State;
        Symbol length = Symbol.Field(Origin.PrivateName("length"), $"{state.Coord} {Symbol.Self}", 1);
        (Symbol table, ElementPlan plan) = PlanBars(context, length, bar.Vertical ? (1, Origin.Area.Width, 0) : default, Start);
        Symbol setter = Symbol.Function(
            Origin.FunctionName("set"),
            $"{CText.InComment(Origin.Subject)}: {Scale.Description}.",
            "void",
            $"{state.Self}, int32_t value",
            $"lb_set_bar(lcd, value, &{table}, 0);");

        // Null and NaN fill nothing. Without an origin, so does the lowest number.
        Symbol clear = Symbol.Function(
            bar.Type.IsNullable ? Origin.FunctionName("clear") : Origin.FunctionName("clear").Added(),
            null,
            "void",
            state.Self,
            Start == 0
                ? (Code)$"{setter}(lcd, INT32_MIN);"
                : Code.If($"lcd->{length} != {Start}", $"lcd->{length} = {Start};", Mark(plan.Place!)));
        bool clears = bar.Type.IsNullable || (Start > 0 && !Scale.IsInteger);
        IEnumerable<Symbol> twins = Scale.IsInteger ? [] : state.FloatSetters(setter, Scale.Unit, Start > 0 ? clear : null);
        int first = bar.Type.IsNullable ? Start : Scale.DotsFor(0);
        bool isSet = bar.Sample is not null || !bar.Type.IsNullable;
        return plan with
        {
            Api = [.. Scale.Constants, setter, .. clears ? [clear] : Array.Empty<Symbol>(), .. twins],
            Initialize = first > 0 ? (Code)$"lcd->{length} = {first};" : Code.Empty,
            Example = isSet && NumberValue.Parse(bar.Sample) is { } sample ? (Code)$"{setter}(&lcd, {Scale.Literal(sample)});" : Code.Empty,
        };
    }

    protected override IEnumerable<Action<Scene>> PlainLooks() =>
        from end in Enumerable.Range(0, Scale.Full + 1)
        let area = Origin.Area
        let low = Math.Min(Start, end)
        let length = Math.Abs(end - Start)
        let filled = bar.Vertical
            ? area with { Y = area.Bottom - low - length, Height = length }
            : area with { X = area.X + low, Width = length }
        select (Action<Scene>)(scene => scene.Pen(area).Fill(filled));
}

internal sealed class Bars(Origin origin, BarsDeclaration bars, List<Fault> faults)
    : BarElement(origin, new Scale(origin, bars.Scale, origin.Area.Height, faults))
{
    protected override ElementPlan Plan(PlanContext context)
    {
        State state = context.State;
        Symbol count = Symbol.Macro(Origin.ConstantName("count"), Code.Of(bars.Count));
        Symbol lengths = Symbol.Field(Origin.PrivateName("lengths"), $"{state.Coord} {Symbol.Self}[{count}]", bars.Count);
        (Symbol table, ElementPlan plan) = PlanBars(context, lengths, (bars.Count, (Origin.Area.Width + bars.Gap) / bars.Count, bars.Gap));
        Symbol setter = Symbol.Function(
            Origin.FunctionName("set"),
            $"{CText.InComment(Origin.Subject)}: one bar, counted from 0 at the left; {Scale.Description}.",
            "void",
            $"{state.Self}, int index, int32_t value",
            Code.If($"index >= 0 && index < {count}", $"lb_set_bar(lcd, value, &{table}, (lb_coord)index);"));

        // The same wave as in the preview.
        (double min, double max) = bars.Scale;
        IEnumerable<Code> wave =
            from index in Enumerable.Range(0, bars.Count)
            let value = min + ((max - min) * (0.5 + (0.4 * Math.Sin(3 * Math.PI * index / bars.Count))))
            select (Code)$"{setter}(&lcd, {index}, {Scale.Literal(value)});";
        return plan with
        {
            Api = [.. Scale.Constants, count, setter, .. state.FloatSetters(setter, Scale.Unit, hasIndex: true)],
            Example = Code.Lines(wave),
        };
    }
}
