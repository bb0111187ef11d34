using System.Text;
using LcdBake.Emulator.State;
using LcdBake.Text;

namespace LcdBake.Emulator.Scanning;

/// <summary>The text layer as characters rather than dots.</summary>
internal static class TextGrid
{
    private const char Unknown = '\uFFFD';

    /// <summary>The 5 x 7 dots that a ROM character has, without its descender.</summary>
    private const ulong GlyphBox = 0x001F_1F1F_1F1F_1F1F;

    public static string Read(ChipState chip)
    {
        LcdPanel panel = chip.Panel;
        var grid = new StringBuilder();
        Span<byte> scratch = stackalloc byte[chip.VisibleColumns];
        for (int row = 0; row < panel.Rows; row++)
        {
            ReadOnlySpan<byte> codes = chip.ShowsText ? chip.TextRow(row / panel.HalfRows, row % panel.HalfRows, scratch) : [];
            foreach (byte code in codes)
            {
                grid.Append(CharacterOf(chip, row / panel.HalfRows, code));
            }

            grid.Append(' ', panel.Columns - codes.Length).Append('\n');
        }

        return grid.ToString();
    }

    private static char CharacterOf(ChipState chip, int half, byte code)
    {
        if (!chip.Registers.ExternalCharacters)
        {
            return chip.IsInRom(code) ? (char)RomTable.CodePoint(chip.Registers.Rom, code) : Unknown;
        }

        ulong dots = 0;
        for (int row = 0; row < LcdPanel.CellHeight; row++)
        {
            int visible = chip.Ram[chip.Ram.InHalf(half, chip.GlyphAddress(code) + row)] & ((1 << chip.Panel.CellWidth) - 1);
            dots |= (ulong)(uint)visible << (8 * row);
        }

        return Recognize(chip.Registers.Rom, dots);
    }

    /// <summary>The ROM character that a tile shows in the built-in font. It may have a frame beside it, or a line under it.</summary>
    private static char Recognize(CharacterRom rom, ulong dots)
    {
        char best = Unknown;
        for (int code = 0; code < RomTable.CodeCount; code++)
        {
            (char character, ulong glyph) = ((char)RomTable.CodePoint(rom, code), RomTable.Cell(rom, code));
            if (glyph == dots)
            {
                return character;
            }

            // A piece of a longer line is no dash or bar.
            bool isInside = (dots & glyph) == glyph && ((dots ^ glyph) & GlyphBox) == 0 && character is not ('-' or '_' or '|' or '█');
            if (isInside && best == Unknown)
            {
                best = character;
            }
        }

        return best;
    }
}
