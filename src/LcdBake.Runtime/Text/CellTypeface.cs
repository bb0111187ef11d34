using LcdBake.CompilerServices;
using LcdBake.Drawing;

namespace LcdBake.Text;

/// <summary>The built-in font with a display's own glyphs: one character a cell, as a ROM code wherever the ROM has it.</summary>
internal sealed class CellTypeface(LcdPanel panel, CellGlyph[] glyphs) : Typeface
{
    public override int LineHeight => LcdPanel.CellHeight;

    public override int Grid => panel.CellWidth;

    public override int Advance(int codePoint) => panel.CellWidth;

    /// <summary>Whether a character costs no tile, because the ROM has it.</summary>
    public bool IsInRom(int codePoint) => TryGetCode(Resolve(codePoint), out _);

    public override int Draw(Scene scene, in Pen pen, int codePoint, int x, int y)
    {
        int width = panel.CellWidth;
        int cell = (y / LcdPanel.CellHeight * scene.Columns) + (x / width);
        bool wholeCell = pen.Clip.Contains(x, y) && pen.Clip.Contains(x + width - 1, y + LcdPanel.CellHeight - 1);

        codePoint = Resolve(codePoint);
        if (pen.Ink && wholeCell && scene.Codes[cell] == 0 && TryGetCode(codePoint, out byte code))
        {
            scene.Codes[cell] = code;
        }
        else if (TryGetDots(codePoint, out ulong dots))
        {
            scene.Stamp(pen, x, y, dots);
        }

        return width;
    }

    /// <summary>The dots of a character: the display's own glyph if it has one, else the built-in.</summary>
    public bool TryGetDots(int codePoint, out ulong dots) =>
        TryGetOwn(codePoint, out dots) || BuiltInFont.TryGetCell(codePoint, panel.CellWidth, out dots);

    protected override bool Contains(int codePoint) => TryGetDots(codePoint, out _);

    private int Resolve(int codePoint) =>
        Contains(codePoint) ? codePoint
        : CodePoints.StandIn(codePoint) is var standIn && Contains(standIn) ? standIn
        : CodePoints.Replacement;

    private bool TryGetCode(int codePoint, out byte code) =>
        RomTable.TryGetCode(panel.Rom, codePoint, out code) && !TryGetOwn(codePoint, out _);

    private bool TryGetOwn(int codePoint, out ulong dots)
    {
        foreach (CellGlyph glyph in glyphs)
        {
            if (glyph.CodePoint == codePoint)
            {
                dots = glyph.Dots;
                return true;
            }
        }

        dots = 0;
        return false;
    }
}
