using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

internal sealed class RowList : RowsElement
{
    private readonly ListExtras _extras;

    public RowList(Origin origin, ListDeclaration list, List<Fault> faults)
        : base(origin, list)
    {
        _extras = new ListExtras(origin, list);
        Font = new FontNeed(origin, [origin.Face.Ellipsis, "\uFFFD", .. BackCaptions], ShowsAnyText: true) { IsCompact = IsCompact }
            .Checked(faults);
    }

    public override FontNeed Font { get; }

    public override (int Fewest, int Most) Counts => (0, int.MaxValue);

    public override IEnumerable<Action<Scene>>? Letters => Origin.Placed.Images.Count > 0 ? null : base.Letters;

    protected override ElementPlan Plan(PlanContext context)
    {
        State state = context.State;
        Symbol member = Symbol.Field(Origin.PrivateName("list"), $"lcdbake_list {Symbol.Self}", 10);
        Symbol table = Symbol.Object(
            Origin.PrivateName("rows"), "lb_list", Feature.Lists.In($"{{ {Rows(context, member)}{_extras.Members} }}"));
        Code selection = $"lcd->{member}.selection";
        Symbol setter = Symbol.Function(
            Origin.FunctionName("set"),
            $"{CText.InComment(Origin.Subject)}: rows of UTF-8, which are not copied. Set them again after changing them.",
            "void",
            $"{state.Self}, const char *const *rows, int count",
            $"lb_set_list(lcd, &{table}, rows != NULL ? lb_array_row : NULL, rows, count);");
        (Symbol onActivated, Code activate) = state.Callback(Origin, "activated", ("int index", "row"));
        string[] samples = Origin.Declaration.Sample?.Replace("\r\n", "\n").Split('\n') ?? [];
        Code item = $"{selection}.selected - LB_BACK_ROWS(&{selection})";
        var plan = new ElementPlan
        {
            Api =
            [
                setter,
                Symbol.Function(
                    Origin.FunctionName("set", "source"),
                    null,
                    "void",
                    $"{state.Self}, lcdbake_row_source source, const void *context, int count",
                    $"lb_set_list(lcd, &{table}, source, context, count);"),
                Symbol.Function(
                    Origin.FunctionName("set", "index"),
                    null,
                    "void",
                    $"{state.Self}, int index",
                    $"lb_list_input(lcd, LB_TURN, lb_max(0, lb_min(index, {selection}.count - 1)) - ({item}), &{table});",
                    $"lcd->{member}.was_moved = false;"),
                Symbol.Function(
                    Origin.FunctionName("get", "index"),
                    null,
                    "int",
                    $"const {state.Self}",
                    $"return {selection}.count > LB_BACK_ROWS(&{selection}) ? lb_max(0, {item}) : -1;"),
                onActivated,
                .. _extras.Api(state, table),
            ],
            Place = $"&{table}.rows.place",
            Advance = _extras.Advance(table),
            State = member,
            Paint = $"lb_paint_list(painter, &{table});",
            Input = Code.Lines($"row = lb_list_input(lcd, key, detents, &{table});", Code.If("row >= 0", activate)),
            Example = samples.Length == 0 ? Code.Empty : Code.Lines(
                $"static const char *const {member}[] = {{ {string.Join(", ", samples.Select(CText.Literal))} }};",
                $"{setter}(&lcd, {member}, {samples.Length});"),
        };

        // It keeps a selection that the program has made.
        plan = WithRequests(plan, request => $"lb_list_input(lcd, {request}, 0, &{table});");
        return plan with { Restart = Code.If($"lcd->{member}.was_moved", $"lcd->{member}.was_moved = false;", plan.Restart) };
    }
}
