using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>A field that takes the focus. For input it is a menu of one item.</summary>
internal sealed class EditableField : Field
{
    private readonly Rect _bar;

    public EditableField(Origin origin, FieldDeclaration field, State state, List<Fault> faults)
        : base(origin, field, state, faults)
    {
        _bar = field.FocusBar(origin.Placed);
        Font = (base.Font with { Texts = [.. base.Font.Texts, " #", .. Property.Texts], IsCompact = IsCompact }).Checked(faults);
    }

    public override FontNeed Font { get; }

    public override Rect Reach => base.Reach.Union(_bar).Intersect(Origin.Owner.Area);

    public override Rect InkArea => Reach;

    protected override Rect TextReach => base.Reach;

    /// <summary>Gets whether light text has the built-in font in its compact form, so that it does not touch the top of the bar.</summary>
    private bool IsCompact => Region is { Font: null, Padding: 0 };

    /// <summary>Gets what an edit can make light. One line of the built-in font leaves room only for the lower side of a frame.</summary>
    private Rect Window
    {
        get
        {
            (int side, int top) = (Region.Font is null ? 0 : 1, IsCompact ? 0 : 1);
            return new Rect(_bar.X + side, _bar.Y + top, _bar.Width - (2 * side), _bar.Height - top - 1).Intersect(Origin.Owner.Area);
        }
    }

    protected override ElementPlan Plan(PlanContext context)
    {
        ElementPlan plan = base.Plan(context);
        var items = new ItemTable(this, [new Item(Origin, Property)], context, member => OneRow(context, member), Bytes.None);
        Code style = StyleOf(Region.Align) ?? "0";
        Symbol look = Symbol.Object(
            Origin.PrivateName("look"),
            "lb_editable_field",
            Feature.EditableFields.In($"{{ {Place(context, _bar)}, {Window}, {Region.TextArea}, {style} }}"));

        // The focus swaps dark and light, so it shows on an inverted field too.
        Code ink = CanInvert ? (Code)$"{Inverted(context)} ? LB_INK_LIGHT : LB_INK_DARK" : Region.Invert ? "LB_INK_LIGHT" : "LB_INK_DARK";
        Code table = $"&{FieldTable(context)}";
        if (IsCompact)
        {
            table = $"{Inverted(context)} ? {table} : &{FieldTable(context, "LB_COMPACT")}";
        }

        Code edited = Code.If($"lcd->{items.Member}.edit.is_open", $"lb_paint_field_edit(painter, &{look}, &{items.Table});");
        Code focused = Code.If(
            context.Conditions.HasFocus(this),
            $"lb_cover(painter, &{look}.bar, {ink});",
            $"lb_paint_field(painter, {table}, !({Inverted(context)}));");
        return items.Complete(plan with
        {
            Api = [.. plan.Api, .. items.CallbackOf(0)],
            Paint =
                Code.Lines(Code.Block($"{edited} else {focused} else", plan.Paint), Fade(context, $"&{PlaceTable(context, Origin.Area)}")),
        });
    }

    protected override IEnumerable<Action<Scene>>? Looks(bool inverted) => null;

    /// <summary>The initializer of an <c>lb_rows</c> whose one row is all of it.</summary>
    private Code OneRow(PlanContext context, Symbol member) => Code.Braces(
        Place(context, Reach),
        $"&{context.FontOf(this)}",
        Code.Join(
            "", State.OffsetOf(member), Code.When(Feature.XorBars, "NULL, 0"), Code.When(Feature.BackRows, Code.Null),
                Code.When(Feature.FocusRows, "0")),
        $"{Reach.Height}, 1, 0, {(IsCompact ? "LB_COMPACT" : "0")}");
}
