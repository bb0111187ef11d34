using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Elements;
using LcdBake.Frames;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record TerminalDeclaration(Site Site, Place Place, TextOptions Options, bool Cursor) : TextDeclaration(Site, Place, Options)
{
    public static ElementKind Kind { get; } = new(typeof(TerminalAttribute), IsOnMember: true, source => new TerminalDeclaration(
        source.Site, Place.Read(source), TextOptions.Read(source), source.Bool(nameof(Cursor)) == true))
    {
        PropertyType = typeof(LcdTerminal),
    };

    public override bool HasCursor => Cursor;

    protected override bool FillsHeight => true;

    protected override bool ClipsToBox => true;

    public override CellUse Use(PlacedElement placed, Viewport viewport) => Model(placed, viewport).Use(viewport);

    public override ChipLayers Scrolls(PlacedElement placed, Viewport viewport) =>
        !Model(placed, viewport).ScrollsPanel(viewport) ? ChipLayers.None
        : Use(placed, viewport) == CellUse.Unique ? ChipLayers.Graphic
        : placed.Font is null ? ChipLayers.Text
        : ChipLayers.Text | ChipLayers.Graphic;

    public override TileNeed Tiles(PlacedElement placed, TileProbe probe) => placed.Font is null ? probe.CellText(placed) : probe.EveryCell;

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new(
        "Elements.Terminal",
        [Options.Emit(placed), Invariant($"cellWidth: {viewport.CellWidth}, cursor: {Literal.Of(Cursor)}")],
        "global::LcdBake.LcdTerminal");

    protected override TextContent Content(StringTable strings, List<Fault> faults) => TextContent.AnyText(Site);

    private TerminalElement Model(PlacedElement placed, Viewport viewport) => new(Region(placed), viewport.CellWidth, Cursor);
}
