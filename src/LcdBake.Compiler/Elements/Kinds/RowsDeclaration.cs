using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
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
    public override bool IsLive => true;

    public override AssetName? Font => Options.Font;

    public override bool ShowsCellText(PlacedElement placed) => placed.Font is null;

    public override ChipLayers Scrolls(PlacedElement placed, Viewport viewport) =>
        Rows(placed, viewport) is var rows && rows.ScrollsPanel(viewport)
        && (placed.Children.Count == 0 || placed.Children.Count > rows.VisibleRows)
            ? ChipLayers.Text
            : ChipLayers.None;

    /// <summary>The part of its box that rows can reach. A short menu leaves the rest free.</summary>
    public Rect UsedArea(PlacedElement placed, Viewport viewport)
    {
        RowLayout rows = Rows(placed, viewport);
        int count = placed.Children.Count == 0 ? rows.VisibleRows : Math.Min(placed.Children.Count, rows.VisibleRows);
        return placed.Area with { Height = count * rows.RowHeight };
    }

    /// <summary>Gives the element a box that holds at least one row and a scroll bar.</summary>
    protected PlacedElement? LayoutRows(TextRules text, LayoutContext context)
    {
        // A highlight needs a dark row of dots above the capitals. The built-in font has a compact form for that.
        int lineHeight = Math.Max(1, text.Face.LineHeight);
        bool touchesTop = text.Font?.AsFont() is { } font && "Hb0".Any(letter => font.Contains(letter) && font.InkBounds(letter).Y <= 0);

        // The line is centred in its row, so ink that reaches out of it needs room on both sides.
        InkRules? ink = text.Font is null ? null : new InkRules(text.Font, [.. Contents(context.Strings)]);
        (int above, int below) = ink?.Overhang() ?? default;
        int natural = lineHeight + Math.Max(touchesTop ? 1 : 0, Math.Max((2 * above) - 1, 2 * below));
        int rowHeight = RowHeight ?? natural;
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

        int narrowest = text.Face.Advance('0') + (2 * context.Viewport.CellWidth);
        return rowHeight < lineHeight
                ? context.Fail(FaultCode.TextDoesNotFit, Site.At(nameof(RowHeight)), Invariant(
                    $"{Subject} has rows of {rowHeight} dots, and a line of {text.FontName} needs {lineHeight}"))
            : area.Height < rowHeight || area.Width < narrowest
                ? context.Fail(FaultCode.TextDoesNotFit, Site, Invariant(
                    $"{Subject} has {area.Width} x {area.Height} dots, and one row with a scroll bar needs {narrowest} x {rowHeight}"))
            : new PlacedElement(this with { RowHeight = rowHeight }, area) { Font = text.Font };
    }

    protected RowLayout Rows(PlacedElement placed, Viewport viewport) =>
        new(Options.ToRegion(placed), RowHeight!.Value, viewport.CellWidth);

    /// <summary>The tiles of rows in the built-in font: its letters, one highlighted row, the mark of an edit and the scroll bar.</summary>
    protected TileNeed RowTiles(PlacedElement placed, TileProbe probe, bool followsCulture)
    {
        const int ScrollBarTiles = 6;
        int cellWidth = probe.CellWidth;
        return placed.Font is null && RowHeight == LcdPanel.CellHeight && placed.Area.Width % cellWidth == 0
            ? probe.CellText(placed, otherTiles: (placed.Area.Width / cellWidth) + ScrollBarTiles, followsCulture)
            : probe.EveryCell;
    }

    protected string[] EmitRows(PlacedElement placed, Viewport viewport) =>
        [Options.Emit(placed), $"rowHeight: {Literal.Of(RowHeight!.Value)}, cellWidth: {Literal.Of(viewport.CellWidth)}"];
}
