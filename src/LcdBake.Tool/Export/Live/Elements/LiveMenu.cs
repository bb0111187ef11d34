using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Export.Live.Values;

namespace LcdBake.Tool.Export.Live.Elements;

internal sealed class LiveMenu : RowsElement
{
    private readonly Item[] _items;
    private readonly int _padding;
    private string _table = "";

    public LiveMenu(LiveContext context, MenuElement model, Rect clip)
        : base(context, model, model.Layout, clip)
    {
        _padding = model.Padding;
        _items = [.. model.Children.Select(Read)];
        Tables.Require([Tables.Face.Ellipsis, " #", .. _items.SelectMany(item => item.Row.Caption.All.Append(item.Note))]);
    }

    public override bool DependsOnLanguage => Context.Cultures.Count > 1;

    public override string[] CancelEdit => [$"lcdbake_cancel_edit(player, {_table});"];

    public bool HasLinks => _items.Any(item => item.Element is ILinkRow);

    private TypefaceTables Tables => Context.Typeface(Layout.Region.Font);

    public override void Declare()
    {
        LiveText text = Context.Text;
        int hashes = Layout.Area.Width / Math.Max(1, Tables.Face.Advance('#'));
        int longest = _items.Max(item => Math.Max(item.Property?.Value.LongestText ?? 0, item.Row.Caption.All.Max(Bytes.SizeOf)));
        text.Member($"lcdbake_menu {Member}");
        text.Member($"char text_{Member}[{Code.Of(Math.Max(longest, hashes) + 2)}]");
        string items = text.Object("lcdbake_item @[]", _items.Select(Declare), Context.PartsOf(Model, "items"));
        string[] strings =
        [
            .. from property in _items.Select(item => item.Property)
               where property?.Value is StringValue
               select $"char {property.Member}[{((StringValue)property.Value).EditSize}];",
        ];
        if (strings.Length > 0)
        {
            text.Member($"union {{ {string.Join(' ', strings)} }} letters_{Member}");
        }

        Context.Initializers.Add($"lcd->{Member}.selection.count = {Code.Of(_items.Length)};");
        string[] members =
        [
            $"{{ {string.Join(",\n        ", Rows)} }}",
            items,
            OffsetOf(Member),
            OffsetOf("text_" + Member),
            strings.Length > 0 ? OffsetOf("letters_" + Member) : "0",
            $"{Code.Of(_padding)}, {Code.Of(Tables.LeftOverhang + Tables.Face.Grid - 1)}",
        ];
        _table = "&" + text.Object("lcdbake_menu_table @", members, Context.PartsOf(Model, "table"));
    }

    public override void WriteFunctions() => WriteInput(
        $"lcdbake_menu_input(&lcd->player, {_table}, key, detents)",
        Code.Switch("row", _items.Select((item, row) => (Code.Of(row), WriteFunctions(item, row)))));

    protected override string[] PaintPlain() => [$"lcdbake_paint_menu(band, &lcd->player, {_table});"];

    private Item Read(ScreenElement element)
    {
        var row = (IMenuRow)element;
        ValueEditor? editor = (row.Control as ValueControl)?.Editor;
        if (editor is null)
        {
            return new Item(element, row.ValueText(new TextBlock(Layout.Region, Tables.Face), Context.Cultures[0]).ToString());
        }

        try
        {
            var property = new StoredProperty(Context, (ValueElement)element, Layout.Region);
            Tables.Require(editor is StringEditor letters ? [letters.Alphabet] : []);
            if (property.Value is NumberValue { HasFixedDecimals: false })
            {
                Context.Warn(
                    Context.Describe(element), "C edits it in thousandths and drops trailing zeros; give it a Format such as 0.00");
            }

            return new Item(element, "", property, property.Value.Limits(editor));
        }
        catch (NotExportableException problem)
        {
            Context.Warn(Context.Describe(element), $"{problem.Message}, so in C its row shows no value and works as an action");
            return new Item(element, "");
        }
    }

    private string Declare(Item item)
    {
        LiveText text = Context.Text;
        StoredProperty? property = item.Property;
        property?.Declare();
        byte[] formats = Bytes.Entries(Context.Cultures.Select(culture => property?.Value.Format(culture) ?? Bytes.Text(item.Note)));
        string[] tables =
        [
            text.Table(Context.FirstTexts(item.Row.Caption), Context.PartsOf(item.Element, "caption")),
            text.Table(formats, Context.PartsOf(item.Element, "format")),
            item.Limits is null ? "NULL" : text.Table(item.Limits, Context.PartsOf(item.Element, "limits")),
        ];
        string value = property is null ? "NULL, 0, 0"
            : $"{property.Value.EditFunction},\n        {OffsetOf(property.Member)}, "
                + (property.HasValueMember is { } hasValue ? OffsetOf(hasValue) : "0");
        return $"{{ {string.Join(", ", tables)}, {value} }}";
    }

    /// <summary>Returns what Enter leads to, once the player has done its part.</summary>
    private string[] WriteFunctions(Item item, int row)
    {
        if (item.Property is { } property)
        {
            string[] mark = [$"lcdbake_dirty_item(&lcd->player, {_table}, {Code.Of(row)});"];
            property.WriteAccessors(mark, mark);
            string parameter = property.Value.Type + (property.Value.Type.EndsWith('*') ? "value" : " value");
            string[] callBack = WriteCallback(item.Element, "changed", (parameter, property.Value.Read(property.Stored)));
            return [.. property.MarkDependents, .. callBack];
        }

        return item.Element is ILinkRow and ValueElement { BoxedValue: { } destination }
            ? [$"{Context.FollowLink}(lcd, {Context.LayerConstants[destination]});"]
            : WriteCallback(item.Element, "", null, $"{CText.InComment(Context.Describe(item.Element))}: what Enter runs.");
    }

    /// <summary>A row.</summary>
    /// <param name="Element">The runtime's row.</param>
    /// <param name="Note">The text at the right of a row that has no value.</param>
    /// <param name="Property">Its value.</param>
    /// <param name="Limits">The table for editing that.</param>
    private sealed record Item(ScreenElement Element, string Note, StoredProperty? Property = null, byte[]? Limits = null)
    {
        public IMenuRow Row => (IMenuRow)Element;
    }
}
