using LcdBake.Elements.Gauges;
using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>The needle of a gauge. Its dial is fixed content.</summary>
internal sealed class Gauge(Origin origin, Dial dial, List<Fault> faults) : Element(origin)
{
    private readonly Scale _scale = new(origin, dial.Scale, dial.LastPosition, faults);

    protected override bool IsOpaque => false;

    protected override ElementPlan Plan(PlanContext context)
    {
        State state = context.State;
        Symbol position = Symbol.Field(Origin.PrivateName("position"), $"int16_t {Symbol.Self}", sizeof(short));
        Symbol table = Symbol.Object(Origin.PrivateName("gauge"), "lb_gauge", Feature.Gauges.In(Code.Braces(
            Place(context, Reach),
            _scale.Initializer,
            State.OffsetOf(position),
            $"{dial.Centre.X}, {dial.Centre.Y}, {dial.NeedleLength}, {(dial.HasWideNeedle ? 1 : 0)}")));
        Symbol setter = Symbol.Function(
            Origin.FunctionName("set").Added(),
            $"{CText.InComment(Origin.Subject)}: {_scale.Description}; removes the needle.",
            "void",
            $"{state.Self}, int32_t value",
            $"lb_set_gauge(lcd, &{table}, &value);");
        Symbol clear = Symbol.Function(
            Origin.FunctionName("clear").Added(), null, "void", state.Self, $"lb_set_gauge(lcd, &{table}, NULL);");
        (bool isNullable, string? sample) = (Origin.Declaration.ValueType!.IsNullable, Origin.Declaration.Sample);
        return new ElementPlan
        {
            Api = [.. _scale.Constants, setter, clear, .. _scale.IsInteger ? [] : state.FloatSetters(setter, _scale.Unit, clear)],
            Place = $"&{table}.place",
            Paint = $"lb_paint_gauge(painter, &{table});",
            Initialize = isNullable ? Code.Empty : (Code)$"lcd->{position} = {dial.PositionOf(0) + 1};",
            Example = sample is not null && NumberValue.Parse(sample) is { } value
                ? (Code)$"{setter}(&lcd, {_scale.Literal(value)});"
                : Code.Empty,
        };
    }
}
