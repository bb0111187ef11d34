using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements.Menus;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Screens;
using Layer = LcdBake.Export.Model.Layer;

namespace LcdBake.Export.Elements;

internal sealed class Menu : RowsElement
{
    private readonly Item[] _items;
    private readonly int _padding;

    public Menu(Origin origin, MenuDeclaration menu, State state, List<Fault> faults)
        : base(origin, menu)
    {
        _padding = menu.Padding;
        _items = [.. origin.Children.Select(child => Read(child, state, faults))];
        IEnumerable<string> texts = _items.SelectMany(item => (string[])
        [
            .. Display.Locales.Select(item.Caption), item.Note, item.Declaration.Editor.Characters ?? "",
            .. item.Property is null ? [] : item.Property.Value.Samples ?? ["\uFFFD"],
        ]);
        bool hasStrings = Properties.Any(property => property.Value is StringValue);
        Font = new FontNeed(origin, [origin.Face.Ellipsis, " #", .. texts], hasStrings) { IsCompact = IsCompact }.Checked(faults);
    }

    public override FontNeed Font { get; }

    public override (int Fewest, int Most) Counts => (_items.Length, _items.Length);

    public override IEnumerable<Property> Properties => _items.Select(item => item.Property).OfType<Property>();

    public override bool DependsOnLanguage => _items.Any(
        item => item.Property?.DependsOnLanguage == true || Display.DependsOnLanguage(locale => Bytes.Text(item.Caption(locale))));

    protected override ElementPlan Plan(PlanContext context)
    {
        Symbol member = Symbol.Field(Origin.PrivateName("state"), $"lcdbake_menu {Symbol.Self}", 18);
        Symbol items = Symbol.Objects(Origin.PrivateName("items"), "lb_item", _items.Select(Describe));
        Code letters = Code.When(Feature.StringEditors, State.OffsetOf(EditedLetters()));
        Symbol table = Symbol.Object(
            Origin.PrivateName("table"), "lb_menu", Feature.Menus.In($"{{ {Rows(context, member)}, {items}{letters}, {_padding} }}"));
        (IReadOnlyList<Symbol> Api, Code Example, Code OnEnter)[] rows = [.. _items.Select((item, row) => PlanRow(context, table, item, row))];
        return new ElementPlan
        {
            Api = [.. rows.SelectMany(row => row.Api)],
            Example = Code.Lines(rows.Select(row => row.Example)),
            Place = $"&{table}.rows.place",
            Paint = $"lb_paint_menu(painter, &{table});",
            Initialize = $"lcd->{member}.selection.count = {_items.Length};",
            Input = Code.Lines(
                $"row = lb_menu_input(lcd, key, detents, &{table});", Code.Switch("row", rows.Select((each, row) => ((Code)$"{row}", each.OnEnter)))),

            // Back does nothing to a menu that is not being edited.
            CancelEdit = Properties.Any() ? (Code)$"lb_menu_input(lcd, LCDBAKE_KEY_BACK, 0, &{table});" : Code.Empty,
            LongestText = _items.Max(item => Math.Max(
                item.Property?.Value.LongestText ?? 1, Display.Locales.Max(locale => Bytes.SizeOf(item.Caption(locale))))),
        };
    }

    /// <summary>A row's constants and functions, its example, and what Enter leads to once the player has done its part.</summary>
    private static (IReadOnlyList<Symbol> Api, Code Example, Code OnEnter) PlanRow(PlanContext context, Symbol table, Item item, int row)
    {
        if (item.Destination is { } layer)
        {
            return ([], Code.Empty, layer.Kind == LayerKind.Popup
                ? (Code)$"lb_open_popup(lcd, {context.ConstantOf(layer)});"
                : Feature.Links.In($"lb_follow_link(lcd, {context.ConstantOf(layer)});"));
        }

        if (item.Property is not { Value: var value } property)
        {
            (Symbol onEnter, Code run) = context.State.Callback(item.Origin, "", null, $"{CText.InComment(item.Origin.Subject)}: what Enter runs.");
            return ([onEnter], Code.Empty, run);
        }

        (IReadOnlyList<Symbol> api, Code example) = property.Plan(new Storing(
            bits => Feature.NumberItems.In($"lb_set_number_item(lcd, {bits}, &{table}, {row});"),
            (data, size) => $"lb_set_item(lcd, &{table}, {row}, {data}, {size});"));
        (Symbol onChanged, Code report) = context.State.Callback(item.Origin, "changed", (CText.Before(value.Type) + "value", value.Read(property.Stored)));
        return ([.. api, onChanged], example, report);
    }

    private Item Read(Origin origin, State state, List<Fault> faults)
    {
        var item = (MenuItemDeclaration)origin.Declaration;
        if (item.Destination is { } link)
        {
            string note = Origin.Face.Shows(MenuElement.LinkArrow.AsSpan()) ? MenuElement.LinkArrow : "";
            return new Item(origin, item, note, Destination: Display.LayerOf(link));
        }

        try
        {
            return new Item(origin, item, "", item.Type is null ? null : new(origin, state, faults, (Origin, Layout.Region, item.Editor.Format), item.Editor));
        }
        catch (NotExportableException problem)
        {
            faults.Add(origin.NotInC($"{problem.Message}, so in C its row shows no value and works as an action"));
            return new Item(origin, item, "");
        }
    }

    /// <summary>The initializer of an <c>lb_item</c>.</summary>
    private Code Describe(Item item)
    {
        Symbol caption = Symbol.Table(item.Origin.PrivateName("caption"), Display.InEachLanguage(locale => Bytes.Text(item.Caption(locale))));
        Code value = item.Property?.Descriptor ?? Property.FixedText(item.Origin, _ => item.Note);
        Code limits = item.Property is null ? Code.When(Feature.Editors, Code.Null) : $", {item.Property.Limits}";
        return $"{{ {caption}, {value}{limits} }}";
    }

    /// <summary>The member with room to edit any of its strings: for the letters, and for the value as it was.</summary>
    private Symbol? EditedLetters()
    {
        StringValue[] strings = [.. Properties.Select(property => property.Value).OfType<StringValue>()];
        Code each = Code.Join(" ", strings.Select((text, index) => (Code)$"char text{index}[{text.LongestText + 1} + {text.Size}];"));
        return strings.Length == 0
            ? null
            : Symbol.Field(Origin.PrivateName("letters"), $"union {{ {each} }} {Symbol.Self}", strings.Max(text => text.LongestText + text.DefaultSize));
    }

    /// <summary>A row.</summary>
    /// <param name="Origin">Its element.</param>
    /// <param name="Declaration">Its attribute.</param>
    /// <param name="Note">The text at the right of a row that has no value.</param>
    /// <param name="Property">Its value.</param>
    /// <param name="Destination">The screen or pop-up that it goes to.</param>
    private sealed record Item(Origin Origin, MenuItemDeclaration Declaration, string Note, Property? Property = null, Layer? Destination = null)
    {
        public string Caption(Locale locale) => locale.Texts(Declaration.Captions)[0];
    }
}
