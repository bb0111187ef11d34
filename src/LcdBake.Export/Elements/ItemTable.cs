using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>The items of a menu, or the one of an editable field, as items.h has them, and what input does to them.</summary>
internal sealed class ItemTable
{
    private readonly Element _element;
    private readonly IReadOnlyList<Item> _items;
    private readonly PlanContext _context;
    private readonly Symbol _kept;
    private readonly (Symbol? Setter, Code Run)[] _callbacks;

    /// <summary>Makes the tables.</summary>
    /// <param name="element">The menu or the field.</param>
    /// <param name="items">Its items.</param>
    /// <param name="context">The display.</param>
    /// <param name="rows">The initializer of its <c>lb_rows</c>, for its member of the state.</param>
    /// <param name="padding">The dots right of each value.</param>
    public ItemTable(Element element, IReadOnlyList<Item> items, PlanContext context, Func<Symbol, Code> rows, int padding)
    {
        (_element, _items, _context) = (element, items, context);
        _callbacks = [.. items.Select(item => item.PlanCallback(context))];
        bool hasValues = items.Any(item => item.Property is not null);
        (string type, int size) = hasValues ? ("lcdbake_menu", 20) : ("lcdbake_selection", 7);
        Member = Symbol.Field(Origin.PrivateName("state"), $"{type} {Symbol.Self}", size);
        _kept = Symbol.Field(Origin.PrivateName("kept"), $"lcdbake_kept_rows {Symbol.Self}", 4);
        Symbol all = Symbol.Objects(Origin.PrivateName("items"), "lb_item", items.Select(Describe));
        Code optional = Code.Join(
            "",
            Code.When(Feature.EditRoom, State.OffsetOf(Room())),
            Code.When(Feature.RowConditions, $"{State.OffsetOf(_kept)}, {items.Count}"),
            Code.When(Feature.Editors, $"{hasValues}"));
        Table =
            Symbol.Object(Origin.PrivateName("table"), "lb_menu", Feature.Items.In($"{{ {rows(Member)}, {all}{optional}, {padding} }}"));
    }

    public Symbol Member { get; }

    /// <summary>Gets its <c>lb_menu</c>.</summary>
    public Symbol Table { get; }

    private Origin Origin => _element.Origin;

    private bool HasRowConditions => _element.RowTests.Any(tests => (tests.Visible ?? tests.Enabled) is not null);

    /// <summary>The function that sets an item's callback.</summary>
    public IEnumerable<Symbol> CallbackOf(int row) => _callbacks[row].Setter is { } setter ? [setter] : [];

    /// <summary>The parts of a plan that have to do with input.</summary>
    public ElementPlan Complete(ElementPlan plan)
    {
        bool edits = _items.Any(item => item.IsEditable);
        Code cancel = edits ? Cancel() : Code.Empty;
        Code settles = Feature.RowConditions.In($"lb_settle_menu(lcd, &{Table})");
        return plan with
        {
            Place = $"&{Table}.rows.place",
            State = Member,
            EditedMenu = edits ? Table : null,
            Initialize = $"LB_SELECTION_OF(lcd->{Member})->count = {_items.Count};",
            Input = Code.Lines($"row = lb_menu_input(lcd, key, detents, &{Table});", Code.Switch("row", Rows().SelectMany(Outcomes))),
            CancelEdit = cancel,
            DropSavedEdit = DropSavedEdit(),
            Settle = !HasRowConditions ? Code.Empty : edits ? Code.If(settles, cancel) : $"{settles};",
            LongestText = Math.Max(plan.LongestText, _items.Max(LongestText)),
        };
    }

    private IEnumerable<int> Rows() => Enumerable.Range(0, _items.Count);

    /// <summary>What each result of <c>lb_menu_input</c> for a row leads to.</summary>
    private IEnumerable<(Code, Code)> Outcomes(int row)
    {
        Code report = _items[row] is { IsSaved: true, IsEditable: true } ? "lb_report_settings(lcd);" : "";
        yield return ($"{row}", Code.Lines(_callbacks[row].Run, report));
        if (_items[row].IsImmediate)
        {
            yield return Stepped(row);
            yield return ($"LB_KEPT + {row}", report);
        }
    }

    private (Code, Code) Stepped(int row) => ($"LB_STEPPED + {row}", _callbacks[row].Run);

    /// <summary>Back does nothing to a menu that is not being edited.</summary>
    private Code Cancel()
    {
        Code back = $"lb_menu_input(lcd, LCDBAKE_KEY_BACK, 1, &{Table})";
        return _items.Any(item => item.IsImmediate)
            ? Code.Switch(back, Rows().Where(row => _items[row].IsImmediate).Select(Stepped))
            : $"{back};";
    }

    private Code DropSavedEdit()
    {
        int[] saved = [.. Rows().Where(row => _items[row] is { IsSaved: true, IsEditable: true })];
        Code edited = $"LB_EDITED_ROW(&lcd->{Member}{Code.When(Feature.RowConditions, $"&lcd->{_kept}")})";
        Code? isSaved = saved.Length == _items.Count(item => item.IsEditable)
            ? null
            : Code.Join(" || ", saved.Select(row => (Code)$"{edited} == {row}"));
        return saved.Length == 0 ? Code.Empty : Code.If(isSaved, $"lcd->{Member}.edit.is_open = false;");
    }

    /// <summary>An edit that is too wide becomes <c>#</c>s, which may be narrower than its own characters.</summary>
    private int LongestText(Item item)
    {
        int value = item.Property?.Value.LongestText ?? 1;
        if (item.IsEditable && value > 0)
        {
            FontNeed font = _element.Font!;
            int widest = Math.Min(Origin.Area.Width, value * font.Known.Max(Origin.Face.Advance));
            value = Math.Max(value, widest / Math.Max(1, Origin.Face.Advance('#')));
        }

        return Math.Max(value, Origin.Display.Locales.Max(locale => Bytes.SizeOf(item.Caption(locale))));
    }

    /// <summary>The initializer of an <c>lb_item</c>.</summary>
    private Code Describe(Item item, int row)
    {
        Symbol? caption = item.Origin == Origin
            ? null
            : Symbol.Table(item.Origin.PrivateName("caption"), Origin.Display.InEachLanguage(locale => Bytes.Text(item.Caption(locale))));
        Code value = item.Property?.Descriptor ?? Property.FixedText(item.Origin, _ => item.Note);
        Code limits = item.Property is null ? Code.When(Feature.Editors, Code.Null) : Feature.Editors.In($", {item.Property.Limits}");
        Code flags = item switch
        {
            { IsImmediate: true } => Feature.Immediates.In(", LB_IMMEDIATE"),
            { Property: not null, IsEditable: false } => Feature.ItemFlags.In(", LB_READ_ONLY"),
            _ => Code.When(Feature.ItemFlags, "0"),
        };
        (int hidden, int disabled) = _context.Conditions.RowNumbers(_element, row);
        Code conditions = Code.When(Feature.RowConditions, $"{hidden}, {disabled}");
        return $"{{ {caption}, {value}{limits}{flags}{(disabled > 0 ? Feature.Fades.In(conditions) : conditions)} }}";
    }

    /// <summary>The member with room for any of its edits. A string needs that for its letters, and for the value as it was.</summary>
    private Symbol? Room()
    {
        StringValue[] strings = [.. _items.Where(item => item.IsEditable).Select(item => item.Property!.Value).OfType<StringValue>()];
        bool hasOther = _items.Any(item => item is { IsImmediate: true } or { IsEditable: true, Property.Value: TimeValue });
        Code members = Code.Join(
            " ",
            [
                .. strings.Select((text, index) => (Code)$"char text{index}[{text.LongestText + 1} + {text.Size}];"),
                hasOther ? "lcdbake_edit_room other;" : "",
            ]);
        int size = strings.Select(text => text.LongestText + text.DefaultSize).Append(20).Max();
        return members.IsEmpty ? null : Symbol.Field(Origin.PrivateName("room"), $"union {{ {members} }} {Symbol.Self}", size);
    }
}
