using LcdBake.Drawing;
using LcdBake.Emulator.State;

namespace LcdBake.Emulator.Scanning;

/// <summary>Builds the picture as the chip does: codes to glyphs, attributes and cursor on those, then the merge with graphics.</summary>
internal sealed class Scanner(ChipState chip, LcdEmulatorOptions options)
{
    private readonly LcdRegisters _registers = chip.Registers;
    private readonly CharacterGenerator _characters = new(chip, options);

    public Bitmap Scan()
    {
        LcdPanel panel = chip.Panel;
        var glass = new Bitmap(panel.Width, panel.Height);
        Span<ulong> text = stackalloc ulong[chip.VisibleColumns];
        Span<byte> dots = stackalloc byte[text.Length];
        for (int half = 0; half < panel.Halves; half++)
        {
            for (int y = 0; y < panel.HalfHeight; y++)
            {
                if (y % LcdPanel.CellHeight == 0)
                {
                    ScanText(half, y / LcdPanel.CellHeight, text, dots);
                }

                Merge(half, y, text, dots);
                Pack(dots, panel, glass.Row((half * panel.HalfHeight) + y));
            }
        }

        return glass;
    }

    /// <summary>Gives one dot row of a half, a byte for each cell, with the bits that a narrow cell hides clear.</summary>
    public void ScanRow(int half, int y, Span<byte> dots)
    {
        Span<ulong> text = stackalloc ulong[dots.Length];
        ScanText(half, y / LcdPanel.CellHeight, text, dots);
        Merge(half, y, text, dots);
    }

    private static void Pack(ReadOnlySpan<byte> dots, LcdPanel panel, Span<byte> row)
    {
        int cellWidth = panel.CellWidth;
        int pending = 0;
        int count = 0;
        int at = 0;
        foreach (byte cell in dots)
        {
            pending = (pending << cellWidth) | cell;
            count += cellWidth;
            if (count >= 8 && at < row.Length)
            {
                count -= 8;
                row[at++] = (byte)(pending >> count);
            }
        }

        if (at < row.Length)
        {
            row[at] = (byte)(pending << (8 - count));
        }

        // A partial last cell has dots past the glass.
        row[^1] &= (byte)(0xFF << (-panel.Width & 7));
    }

    private void ScanText(int half, int row, Span<ulong> cells, Span<byte> scratch)
    {
        cells.Clear();
        if (chip.ShowsText)
        {
            _characters.Look(half, chip.TextRow(half, row, scratch), cells);
        }

        if (chip.ShowsAttributes)
        {
            ReadOnlySpan<byte> attributes = chip.GraphicRow(half, row, scratch);
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = CellAttribute.Apply(attributes[i], cells[i], chip.BlinkShown, chip.Panel.Controller);
            }
        }

        DisplayMode mode = _registers.DisplayMode;
        bool cursorShown = (mode & DisplayMode.Cursor) != 0 && (chip.BlinkShown || (mode & DisplayMode.CursorBlink) == 0);
        if (cursorShown && _registers.CursorRow == (half * LcdPanel.LowerHalfCursorRow) + row && _registers.CursorColumn < cells.Length)
        {
            cells[_registers.CursorColumn] |= ulong.MaxValue << (8 * (LcdPanel.CellHeight - _registers.CursorHeight));
        }
    }

    private void Merge(int half, int y, ReadOnlySpan<ulong> text, Span<byte> dots)
    {
        if (chip.ShowsGraphics)
        {
            chip.GraphicRow(half, y, dots).CopyTo(dots);
        }
        else
        {
            dots.Clear();
        }

        // With a as the layers' XOR and b as their AND, OR is a ^ b. Masks choose the terms, so the loop has no branch.
        LayerMerge merge = chip.ShowsText && chip.ShowsGraphics ? _registers.Merge : LayerMerge.Or;
        int shown = (1 << chip.Panel.CellWidth) - 1;
        int either = merge == LayerMerge.And ? 0 : shown;
        int both = merge == LayerMerge.Xor ? 0 : shown;
        int reverse = _registers.ScreenReverse && _registers.DisplayMode != DisplayMode.Off ? shown : 0;
        int shift = 8 * (y % LcdPanel.CellHeight);
        for (int i = 0; i < dots.Length; i++)
        {
            int glyph = (int)(text[i] >> shift);
            dots[i] = (byte)(((glyph ^ dots[i]) & either) ^ (glyph & dots[i] & both) ^ reverse);
        }
    }
}
