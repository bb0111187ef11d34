using LcdBake.Drawing;
using LcdBake.Elements.Focus;
using LcdBake.Painting;

namespace LcdBake.Elements.Rows;

/// <summary>Where the rows and the scroll bar of a list or menu go, and how a row is highlighted.</summary>
/// <param name="Region">The box and the font.</param>
/// <param name="RowHeight">The dots from one row to the next.</param>
/// <param name="CellWidth">The width of the scroll bar's column.</param>
internal sealed record RowLayout(TextRegion Region, int RowHeight, int CellWidth)
{
    /// <summary>The dots between a highlight's ends and text in a baked font. Built-in glyphs bring their own margin.</summary>
    public const int BakedFontMargin = 2;

    private const int ThumbWidth = 3;
    private const int ShortestThumb = 4;

    public Rect Area => Region.Area;

    public int VisibleRows => Area.Height / RowHeight;

    /// <summary>Whether the rows are whole text rows, and fill half of the panel.</summary>
    public bool ScrollsPanel(Viewport viewport) =>
        !viewport.IsSideways && RowHeight % LcdPanel.CellHeight == 0 && 2 * Area.Width * Area.Height >= viewport.Width * viewport.Height;

    /// <summary>The box of a visible row, which is also its highlight.</summary>
    public Rect Row(int slot, int count) =>
        new(Area.X, Area.Y + (slot * RowHeight), Area.Width - (count > VisibleRows ? CellWidth : 0), RowHeight);

    /// <summary>The part of a row that its text may take.</summary>
    public Rect TextBox(Rect row) =>
        Region.Font is null ? row : row with { X = row.X + BakedFontMargin, Width = row.Width - BakedFontMargin };

    /// <summary>The line box in a row. An odd spare dot goes above it, where a highlight needs it most.</summary>
    public Rect Line(Rect row, Typeface face) => row with { Y = row.Y + ((RowHeight - face.LineHeight + 1) / 2), Height = face.LineHeight };

    /// <summary>The typeface for light text on a highlight.</summary>
    public Typeface HighlightFace(PaintContext context) => FocusLook.FaceOnBar(context, Region.Font, RowHeight == LcdPanel.CellHeight);

    /// <summary>Paints one line of text, cut with an ellipsis if it is too long.</summary>
    /// <param name="scene">Where to paint.</param>
    /// <param name="context">The fonts.</param>
    /// <param name="box">The part of a row to paint in.</param>
    /// <param name="text">The text.</param>
    /// <param name="align">Where it sits in the box.</param>
    /// <param name="highlighted">Whether it is light on dark.</param>
    /// <param name="marqueeSteps">How many steps the text has made, if it scrolls instead of being cut.</param>
    /// <returns>Whether it scrolls.</returns>
    public bool PaintText(
        Scene scene, PaintContext context, Rect box, ReadOnlySpan<char> text, TextAlign align, bool highlighted, long? marqueeSteps = null)
    {
        Typeface face = highlighted ? HighlightFace(context) : context.Face(Region.Font);
        var line = new TextRegion(Line(box, face), Region.Font, align, highlighted, NoWrap: true, Scrolls: marqueeSteps is not null);
        return new TextBlock(line with { Pace = Region.Pace }, face).Paint(scene, text, box, marqueeSteps ?? 0);
    }

    /// <summary>Paints a track with a thumb in the last column, if there are more rows than fit.</summary>
    public void PaintScrollBar(Scene scene, RowSelection selection)
    {
        if (selection.Count > VisibleRows)
        {
            int height = VisibleRows * RowHeight;
            int length = Math.Max(ShortestThumb, (int)((long)height * VisibleRows / selection.Count));
            int offset = (int)((long)(height - length) * selection.Top / (selection.Count - VisibleRows));
            Pen pen = scene.Pen(Area);
            pen.Fill(new Rect(Area.Right - 1 - (ThumbWidth / 2), Area.Y, 1, height));
            pen.Fill(new Rect(Area.Right - ThumbWidth, Area.Y + offset, ThumbWidth, length));
        }
    }
}
