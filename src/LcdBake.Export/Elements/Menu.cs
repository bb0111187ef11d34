using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements.Menus;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;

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
        IEnumerable<string> texts = _items.SelectMany(
            item => (string[])[.. Display.Locales.Select(item.Caption), item.Note, .. item.Property?.Texts ?? []]);
        Font = new FontNeed(origin, [origin.Face.Ellipsis, " #", .. BackCaptions, .. texts], ShowsAnyText) { IsCompact = IsCompact }
            .Checked(faults);
    }

    public override FontNeed Font { get; }

    public override (int Fewest, int Most) Counts => (RowTests.Count(tests => tests.Visible is null), _items.Length + BackRows);

    public override IEnumerable<ConditionTests> RowTests => _items.Select(item => item.Origin.Placed.Tests);

    public override IEnumerable<Property> Properties => _items.Select(item => item.Property).OfType<Property>();

    /// <summary>Gets those that are grey too.</summary>
    public override int RowsBeyondLetters => base.RowsBeyondLetters + RowTests.Count(tests => tests.Enabled is not null);

    public override bool DependsOnLanguage => base.DependsOnLanguage || _items.Any(
        item => item.Property?.DependsOnLanguage == true || Display.DependsOnLanguage(locale => Bytes.Text(item.Caption(locale))));

    private bool ShowsAnyText => Properties.Any(property => property.Value.Samples is null);

    protected override ElementPlan Plan(PlanContext context)
    {
        var items = new ItemTable(this, _items, context, member => Rows(context, member), _padding);
        (IEnumerable<Symbol> Api, Code Example)[] rows = [.. _items.Select((item, row) => PlanRow(items, item, row))];
        Code paint = Feature.Menus.In($"lb_paint_menu(painter, &{items.Table});");
        ElementPlan plan = items.Complete(new ElementPlan
        {
            Api = [.. rows.SelectMany(row => row.Api)],
            Example = Code.Lines(rows.Select(row => row.Example)),
            Paint = ShowsAnyText ? Feature.StringItems.In(paint) : paint,
        });
        return WithRequests(plan, request => $"lb_menu_input(lcd, {request}, 0, &{items.Table});");
    }

    /// <summary>A row's constants and functions, and its example.</summary>
    private static (IEnumerable<Symbol> Api, Code Example) PlanRow(ItemTable items, Item item, int row)
    {
        if (item.Property is not { } property)
        {
            return (items.CallbackOf(row), Code.Empty);
        }

        var storing = new Storing(
            bits => Feature.NumberItems.In($"lb_set_number_item(lcd, {bits}, &{items.Table}, {row});"),
            (data, size) => Feature.ItemSetters.In($"lb_set_item(lcd, &{items.Table}, {row}, {data}, {size});"));
        (IReadOnlyList<Symbol> api, Code example) = property.Value is ItemChoice
            ? ItemChoice.Plan(property, storing, Mark($"&{items.Table}.rows.place"))
            : property.Plan(storing);
        return (api.Concat(items.CallbackOf(row)), example);
    }

    private Item Read(Origin origin, State state, List<Fault> faults)
    {
        var item = (MenuItemDeclaration)origin.Declaration;
        if (item.Role != ItemRole.Value)
        {
            bool hasArrow = item.Role == ItemRole.Link && Origin.Face.Shows(MenuElement.LinkArrow.AsSpan());
            return new Item(origin, Note: hasArrow ? MenuElement.LinkArrow : "");
        }

        try
        {
            return new Item(origin, new Property(origin, state, faults, (Origin, Layout.Region, item.Editor.Format)));
        }
        catch (NotExportableException problem)
        {
            faults.Add(origin.NotInC($"{problem.Message}, so in C its row shows no value and works as an action"));
            return new Item(origin);
        }
    }
}
