using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Elements.Rows;
using LcdBake.Frames;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>A list or a menu: rows of text, of which one is highlighted.</summary>
/// <param name="Site">The attribute.</param>
/// <param name="Place">Its place.</param>
/// <param name="Options">Its font.</param>
/// <param name="RowHeight">The dots from one row to the next. Layout fills in the default.</param>
internal abstract record RowsDeclaration(Site Site, Place Place, TextOptions Options, int? RowHeight) : ElementDeclaration(Site)
{
    /// <summary>Gets its heading, until <see cref="Expand"/> has made elements of that.</summary>
    public RowsTitle? Title { get; init; }

    /// <summary>Gets whether it starts with a row that goes back while its screen was reached from another.</summary>
    public bool HasBackRow { get; init; }

    /// <summary>Gets the caption of that row in each language, once it is laid out.</summary>
    public EquatableArray<Rendition> BackCaptions { get; init; }

    /// <summary>Gets its columns, once it is laid out. A menu has none, and neither has a list of plain rows.</summary>
    public EquatableArray<ListColumn> Columns { get; init; }

    public override bool IsLive => true;

    public override bool TakesFocus => true;

    public override AssetName? Font => Options.Font;

    protected int BackRows => HasBackRow ? 1 : 0;

    private int TitleHeight => Title?.Height ?? 0;

    public override ElementDeclaration ForKnob(bool canGoBack) => this with { HasBackRow = canGoBack };

    public sealed override IEnumerable<TextContent> Contents(StringTable strings) => RowContents(strings)
        .Concat(new[] { Title?.Content(this, strings, []), HasBackRow ? BackCaption.Content(Site, strings) : null }.OfType<TextContent>());

    public override IEnumerable<PlacedElement> Expand(PlacedElement placed) => Title is null
        ? [placed]
        : [.. Title.Elements(placed, Options), placed with { Declaration = this with { Title = null }, Area = BelowTitle(placed.Area) }];

    public override bool ShowsCellText(PlacedElement placed) => placed.Font is null;

    public override ChipLayers Scrolls(PlacedElement placed, Viewport viewport) =>
        Rows(placed, viewport) is var rows && rows.ScrollsPanel(viewport)
        && (placed.Children.Count == 0 || placed.Children.Count + BackRows > rows.VisibleRows)
            ? ChipLayers.Text
            : ChipLayers.None;

    /// <summary>The part of its box that its title and its rows can reach. A short menu leaves the rest free.</summary>
    public Rect UsedArea(PlacedElement placed, Viewport viewport)
    {
        RowLayout rows = Rows(placed, viewport);
        int count = placed.Children.Count == 0 ? rows.VisibleRows : Math.Min(placed.Children.Count + BackRows, rows.VisibleRows);
        return placed.Area with { Height = TitleHeight + (count * rows.RowHeight) };
    }

    /// <summary>What its rows will say.</summary>
    protected abstract IEnumerable<TextContent> RowContents(StringTable strings);

    /// <summary>Decides its <see cref="Columns"/>. Returns null after adding a fault.</summary>
    protected virtual RowsDeclaration? WithColumns(int width, TextRules text, LayoutContext context) => this;

    /// <summary>Gives the element a box that holds at least one row and a scroll bar.</summary>
    protected PlacedElement? LayoutRows(TextRules text, LayoutContext context, int pictureHeight = 0)
    {
        // A highlight needs a dark row of dots above the capitals. The built-in font has a compact form for that.
        int lineHeight = Math.Max(1, text.Face.LineHeight);

        // The line is centred in its row, so ink that reaches out of it needs room on both sides.
        InkRules? ink = text.Font is null ? null : new InkRules(text.Font, [.. Contents(context.Strings)]);
        (int above, int below) = ink?.Overhang() ?? default;
        int natural = lineHeight + Math.Max(text.TouchesTop ? 1 : 0, Math.Max((2 * above) - 1, 2 * below));
        int rowHeight = RowHeight ?? Math.Max(natural, pictureHeight);
        if (rowHeight >= lineHeight)
        {
            Rect row = new(0, 0, 1, rowHeight);
            var line = new TextRegion(new RowLayout(default, rowHeight, 0).Line(row, text.Face), NoWrap: true);
            ink?.Check(this, new TextBlock(line, text.Face), (0, rowHeight), Invariant($"set RowHeight = {natural}"), context);
        }

        if (context.Places.Resolve(this, Place, null, null, onGrid: text.Font is null) is not { } area)
        {
            return null;
        }

        if (rowHeight < lineHeight)
        {
            return context.Fail(FaultCode.TextDoesNotFit, Site.At(nameof(RowHeight)), Invariant(
                $"{Subject} has rows of {rowHeight} dots, and a line of {text.FontName} needs {lineHeight}"));
        }

        if ((this with { RowHeight = rowHeight }).WithColumns(area.Width, text, context) is not { } rows)
        {
            return null;
        }

        rows = rows with { Title = Title?.Layout(rows, area, natural, text, context) };
        if (Title is not null && rows.Title is null)
        {
            return null;
        }

        (int narrowest, int lowest) = (text.Face.Advance('0') + (2 * context.Viewport.CellWidth), rows.TitleHeight + rowHeight);
        if (area.Height < lowest || area.Width < narrowest)
        {
            string needs = Title is null ? "one row with a scroll bar needs" : "its title and one row with a scroll bar need";
            return context.Fail(FaultCode.TextDoesNotFit, Site, Invariant(
                $"{Subject} has {area.Width} x {area.Height} dots, and {needs} {narrowest} x {lowest}"));
        }

        var placed = new PlacedElement(rows, area) { Font = text.Font };
        if (!HasBackRow)
        {
            return placed;
        }

        RowLayout layout = rows.Rows(placed, context.Viewport);
        return BackCaption.Choose(this, text, layout.TextBox(layout.Row(0, int.MaxValue)).Width, context) is { } captions
            ? placed with { Declaration = rows with { BackCaptions = captions } }
            : null;
    }

    protected RowLayout Rows(PlacedElement placed, Viewport viewport) =>
        new(Options.ToRegion(placed with { Area = BelowTitle(placed.Area) }), RowHeight!.Value, viewport.CellWidth);

    /// <summary>The tiles of rows in the built-in font: its letters, one highlighted row, the mark of an edit and the scroll bar.</summary>
    protected TileNeed RowTiles(PlacedElement placed, TileProbe probe, bool followsCulture)
    {
        const int ScrollBarTiles = 6;
        int cellWidth = probe.CellWidth;
        bool fades = placed.Children.Any(row => row.Tests.Enabled is not null);
        return !fades && placed.Font is null && RowHeight == LcdPanel.CellHeight && placed.Area.Width % cellWidth == 0
            ? probe.CellText(placed, otherTiles: (placed.Area.Width / cellWidth) + ScrollBarTiles, followsCulture)
            : probe.EveryCell;
    }

    protected string[] EmitRows(PlacedElement placed, Viewport viewport)
    {
        string[] rows = [Options.Emit(placed), $"rowHeight: {Literal.Of(RowHeight!.Value)}, cellWidth: {Literal.Of(viewport.CellWidth)}"];
        return HasBackRow ? [.. rows, "back: " + TextOptions.Emit(BackCaptions)] : rows;
    }

    private Rect BelowTitle(Rect area) => area with { Y = area.Y + TitleHeight, Height = area.Height - TitleHeight };
}
