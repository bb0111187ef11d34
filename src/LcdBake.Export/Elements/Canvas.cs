using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>A canvas, which a callback paints. Until the program sets one it is a free box.</summary>
internal sealed class Canvas(Origin origin, Symbol needsDrawing) : FreeBox(origin, [], needsDrawing)
{
    protected override ElementPlan Plan(PlanContext context)
    {
        (State state, Rect box) = (context.State, Origin.Area);
        Code members = $"{{ {Place(context, Reach)}, {box.X}, {box.Y}, {box.Width}, {box.Height} }}";
        Symbol table = Symbol.Object(Origin.PrivateName("canvas"), "lb_canvas", members.Using(Feature.Canvases));
        Code parameters = $"{state.Self}, lcdbake_canvas *canvas";
        Symbol callback = Symbol.Field(Origin.PrivateName("callback"), $"void (*{Symbol.Self})({parameters})", 2);
        Code place = $"&{table}.place";
        return new ElementPlan
        {
            Api =
            [
                Symbol.Function(
                    Origin.FunctionName("on", "paint").Added(),
                    $"{CText.InComment(Origin.Subject)}: a flush calls back for each part that it paints. Invalidate it when it changes.",
                    "void",
                    $"{state.Self}, void (*callback)({parameters})",
                    $"lcd->{callback} = callback;",
                    Mark(place)),
                Symbol.Function(Origin.FunctionName("invalidate").Added(), null, "void", state.Self, Mark(place)),
            ],
            Place = place,
            Paint = Code.If(
                $"lb_enter(painter, {place})",
                Code.Block(
                    $"{Code.If($"lcd->{callback} != NULL", $"lb_paint_canvas(painter, &{table}, lcd->{callback});")} else",
                    NoteErasure)),
        };
    }
}
