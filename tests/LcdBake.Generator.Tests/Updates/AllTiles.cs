using LcdBake.Emulator;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>What a picture costs with every cell sent as a character.</summary>
/// <param name="Cells">The cells of the panel.</param>
/// <param name="Distinct">The different cells. Each half of a dual-scan panel has its own character RAM, so each counts its own.</param>
/// <param name="FitsCodes">Whether there is a code for each of them, beside the blank one.</param>
internal readonly record struct AllTiles(int Cells, int Distinct, bool FitsCodes)
{
    public int Writes => Cells + (8 * Distinct) + 30;

    /// <summary>Gets the most that a first show may cost.</summary>
    public long Limit => Writes * 12L / 10;

    public static AllTiles Of(LcdEmulator glass)
    {
        (LcdPanel panel, LcdFrame frame) = (glass.Panel, glass.Capture());
        ulong[] cells = new ulong[panel.Columns * panel.Rows];
        for (int y = 0; y < panel.Height; y++)
        {
            for (int x = 0; x < panel.Width; x++)
            {
                cells[(y / 8 * panel.Columns) + (x / panel.CellWidth)] |= frame[x, y] ? 1UL << ((y % 8 * 8) + (x % panel.CellWidth)) : 0;
            }
        }

        HashSet<ulong>[] halves = [.. cells.Chunk(cells.Length / panel.Halves).Select(half => half.ToHashSet())];
        return new AllTiles(cells.Length, halves.Sum(half => half.Count), halves.All(half => half.Count(cell => cell != 0) <= 255));
    }
}
