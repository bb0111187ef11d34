using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

internal sealed class TerminalElement(TextBox box, int cellWidth, bool cursor)
    : LiveElement<LcdTerminal>(box.Area, new LcdTerminal(new TerminalBuffer(box, cellWidth)))
{
    private TerminalView _painted;

    /// <summary>Gets the dot under the hardware cursor as of the last paint, or null for no cursor.</summary>
    public (int X, int Y)? Cursor => cursor ? (Area.X + _painted.CursorX, Area.Y + _painted.CursorY) : null;

    /// <summary>Gets how many dots the text had moved up, in all, at the last paint.</summary>
    public long Scrolled => _painted.Scrolled;

    /// <summary>Whether so much of the panel scrolls that moving the home address, and mending the rest, beats repainting.</summary>
    public bool ScrollsPanel(LcdPanel panel) => 3 * Area.Width * Area.Height >= 2 * panel.Width * panel.Height;

    /// <summary>Text repeats its cells only if every character starts on one.</summary>
    internal override bool RepeatsCells(LcdPanel panel) =>
        box.Font is not { } font
        || ((font.Ascent + font.Descent) % LcdPanel.CellHeight == 0
            && font.Advance('i') % panel.CellWidth == 0 && font.Advance('M') % panel.CellWidth == 0);

    internal override Rect TakeChanges() =>
        Value.Buffer.TakeChanges() is var rows && rows.IsEmpty ? default : (rows with { X = Area.X, Y = Area.Y + rows.Y }).Intersect(Area);

    internal override void Paint(Scene scene, PaintContext context, Rect part) =>
        _painted = Value.Buffer.Paint(scene, scene.Pen(part), context.Face(box.Font), Area);
}
