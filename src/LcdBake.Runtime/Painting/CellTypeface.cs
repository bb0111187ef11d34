using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>The built-in font with a display's own glyphs: one character a cell, as a ROM code wherever the ROM has it.</summary>
/// <param name="panel">Gives the cell width and the ROM.</param>
/// <param name="glyphs">The display's own glyphs.</param>
/// <param name="compact">Whether to leave the top row of every cell blank, for a highlight that is only one cell high.</param>
internal sealed class CellTypeface(LcdPanel panel, CustomGlyph[] glyphs, bool compact = false) : Typeface
{
    public override int LineHeight => LcdPanel.CellHeight;

    public override int Grid => panel.CellWidth;

    /// <summary>Gets the characters that the display adds.</summary>
    public IEnumerable<int> CustomCodePoints => glyphs.Select(glyph => glyph.CodePoint);

    /// <summary>Makes a glyph one row shorter by merging its two most similar neighbouring rows. The baseline stays.</summary>
    public static ulong Compact(ulong dots)
    {
        if ((byte)dots == 0)
        {
            return dots;
        }

        const int LastRowAboveBaseline = 6;
        (int best, int fewest) = (0, int.MaxValue);
        for (int row = 0; row < LastRowAboveBaseline; row++)
        {
            int differing = 0;
            for (int bits = (byte)((dots ^ (dots >> 8)) >> (8 * row)); bits != 0; bits &= bits - 1)
            {
                differing++;
            }

            (best, fewest) = differing < fewest ? (row, differing) : (best, fewest);
        }

        ulong upperRows = (1UL << (8 * (best + 1))) - 1;
        return (dots & ~upperRows) | ((dots & upperRows) << 8);
    }

    public override int Advance(int codePoint) => panel.CellWidth;

    /// <summary>Whether a character costs no tile, because the ROM has it.</summary>
    public bool IsInRom(int codePoint) => TryGetCode(Resolve(codePoint), out _);

    public override int Draw(Scene scene, in Pen pen, int codePoint, int x, int y)
    {
        codePoint = Resolve(codePoint);
        bool isCode = pen.Ink && !compact && TryGetCode(codePoint, out byte code) && scene.TryPutCode(pen.Clip, x, y, code);
        if (!isCode && TryGetDots(codePoint, out ulong dots))
        {
            scene.Stamp(pen, x, y, compact ? Compact(dots) : dots);
        }

        return panel.CellWidth;
    }

    /// <summary>The dots of a character: the display's own glyph if it has one, else the built-in.</summary>
    public bool TryGetDots(int codePoint, out ulong dots) =>
        TryGetCustom(codePoint, out dots) || BuiltInFont.TryGetCell(codePoint, panel.CellWidth, out dots);

    protected override bool Contains(int codePoint) => TryGetDots(codePoint, out _);

    private int Resolve(int codePoint) =>
        Contains(codePoint) ? codePoint
        : CodePoints.StandIn(codePoint) is var standIn && Contains(standIn) ? standIn
        : CodePoints.Replacement;

    private bool TryGetCode(int codePoint, out byte code) =>
        RomTable.TryGetCode(panel.Rom, codePoint, out code) && !TryGetCustom(codePoint, out _);

    private bool TryGetCustom(int codePoint, out ulong dots)
    {
        foreach (CustomGlyph glyph in glyphs)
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
