using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record ListDeclaration(Site Site, Place Place, TextOptions Options, int? RowHeight)
    : RowsDeclaration(Site, Place, Options, RowHeight)
{
    public static ElementKind Kind { get; } = new(typeof(ListAttribute), IsOnMember: true, source =>
        new ListDeclaration(source.Site, Place.Read(source), TextOptions.Read(source), source.Int(nameof(RowHeight)))
        {
            Title = RowsTitle.Read(source),
        })
    {
        PropertyType = typeof(LcdList),
    };

    public override PlacedElement? Layout(LayoutContext context) =>
        TextRules.Find(this, context) is { } text ? LayoutRows(text, context) : null;

    public override TileNeed Tiles(PlacedElement placed, TileProbe probe) => RowTiles(placed, probe, followsCulture: false);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) =>
        new("Elements.List", EmitRows(placed, viewport), "global::LcdBake.LcdList");

    protected override IEnumerable<TextContent> RowContents(StringTable strings) => [TextContent.AnyText(Site)];
}
