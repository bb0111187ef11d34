using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Elements.Rows;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record MenuDeclaration(Site Site, Place Place, TextOptions Options, int? RowHeight)
    : RowsDeclaration(Site, Place, Options, RowHeight)
{
    public static ElementKind Kind { get; } = new(typeof(MenuAttribute), IsOnMember: false, source =>
        new MenuDeclaration(source.Site, Place.Read(source), TextOptions.Read(source), source.Int(nameof(RowHeight)))
        {
            Title = RowsTitle.Read(source),
        });

    public EquatableArray<MenuItemDeclaration> Items { get; init; }

    /// <summary>Gets the dots kept free after each value, so that it does not touch the end of the highlight.</summary>
    public int Padding { get; init; }

    public override string Subject => "The menu";

    public override IEnumerable<ElementDeclaration> Children => Items;

    public override ElementDeclaration Adopt(IReadOnlyList<ElementDeclaration> siblings) =>
        this with { Items = [.. siblings.OfType<MenuItemDeclaration>()] };

    public override ElementDeclaration ForKnob(bool canGoBack) =>
        this with { HasBackRow = canGoBack, Items = [.. Items.Select(item => (MenuItemDeclaration)item.ForKnob(canGoBack))] };

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (Items.Count == 0)
        {
            return context.HasBrokenMembers
                ? null
                : context.Fail(FaultCode.BadFormat, Site, "The menu has no rows; put [MenuItem] on a property or a method of its class");
        }

        if (TextRules.Find(this, context) is not { } text || LayoutRows(text, context) is not { Declaration: MenuDeclaration menu } placed)
        {
            return null;
        }

        RowLayout rows = menu.Rows(placed, context.Viewport);
        int width = rows.TextBox(rows.Row(0, Items.Count + BackRows)).Width;
        (PlacedElement Placed, int Width)[] items =
            [.. Items.Select(item => item.LayoutRow(text, width, context)).OfType<(PlacedElement, int)>()];
        if (items.Length < Items.Count)
        {
            return null;
        }

        int padding = text.Font is null ? context.Viewport.CellWidth : RowLayout.BakedFontMargin;
        TextContent[] contents = [.. Contents(context.Strings)];
        return placed with
        {
            Declaration = menu with { Padding = items.Max(item => item.Width) + padding <= width ? padding : 0 },
            Children = [.. items.Select(item => item.Placed)],
            Repertoire =
                contents.Any(content => content.ShowsAnyText) ? null : CharacterSet.Of(contents.Select(content => content.Repertoire)),
        };
    }

    public override TileNeed Tiles(PlacedElement placed, TileProbe probe) => RowTiles(placed, probe, followsCulture: true);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) =>
        new("Elements.Menu", [.. EmitRows(placed, viewport), $"padding: {Literal.Of(Padding)}"]);

    protected override IEnumerable<TextContent> RowContents(StringTable strings) => Items.SelectMany(item => item.Contents(strings));
}
