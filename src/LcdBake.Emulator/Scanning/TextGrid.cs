using System.Text;
using LcdBake.Emulator.State;
using LcdBake.Text;

namespace LcdBake.Emulator.Scanning;

/// <summary>The text layer as characters rather than dots.</summary>
internal static class TextGrid
{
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
                grid.Append(chip.IsInRom(code) ? (char)RomTable.CodePoint(chip.Registers.Rom, code) : '\uFFFD');
            }

            grid.Append(' ', panel.Columns - codes.Length).Append('\n');
        }

        return grid.ToString();
    }
}
