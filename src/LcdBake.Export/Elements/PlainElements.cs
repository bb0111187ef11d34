using LcdBake.Export.Model;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>A bool or an enum that draws nothing.</summary>
internal sealed class Condition(Property property) : Element(property.Origin)
{
    public override IEnumerable<Property> Properties => [property];

    protected override ElementPlan Plan(PlanContext context)
    {
        (IReadOnlyList<Symbol> api, Code example) =
            property.Plan(new Storing(bits => $"{property.Stored} = {bits};", (_, _) => Code.Empty));
        return new ElementPlan { Api = api, Example = example };
    }
}

/// <summary>The blank background of a pop-up.</summary>
internal sealed class Window(Origin origin) : Element(origin)
{
    protected override IEnumerable<Action<Scene>> PlainLooks() => [scene => scene.Cover(Reach, ink: false)];

    protected override ElementPlan Plan(PlanContext context) =>
        new() { Paint = Feature.Covers.In($"lb_cover(painter, &{PlaceTable(context, Reach)}, LB_INK_LIGHT);") };
}

/// <summary>The box of an element that C cannot show. The program may draw in it, and is told when a flush has erased that.</summary>
/// <param name="origin">The element.</param>
/// <param name="bools">Its bools and enums, which other elements may name as their conditions.</param>
/// <param name="needsDrawing">The member of the state that tells.</param>
internal class FreeBox(Origin origin, IReadOnlyList<Property> bools, Symbol needsDrawing) : Element(origin)
{
    public override IEnumerable<Property> Properties => bools;

    /// <summary>Gets the statement that tells the program to draw again.</summary>
    protected Code NoteErasure => $"lcd->{needsDrawing} = true;";

    protected override ElementPlan Plan(PlanContext context)
    {
        Code place = $"&{PlaceTable(context, Reach)}";
        return new ElementPlan
        {
            Api = [.. bools.SelectMany(each => each.Plan(each.Plainly(Code.Empty)).Api)],
            Place = place,
            Paint = Code.If($"lb_enter(painter, {place})", NoteErasure),
        };
    }
}
