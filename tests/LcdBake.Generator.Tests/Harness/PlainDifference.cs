using LcdBake.Emulator;

namespace LcdBake.Generator.Tests.Harness;

/// <summary>
/// The rival: a driver that keeps one graphic page and sends each frame as the cheapest possible difference from the last.
/// It is a shortest path over every byte, and is granted a pointer that is already on the first changed one.
/// </summary>
internal sealed class PlainDifference(LcdPanel panel)
{
    private byte[]? _before;

    /// <summary>The bus writes that it needs to show a frame.</summary>
    public long Cost(LcdFrame frame)
    {
        byte[] after = new byte[panel.Columns * panel.Height];
        for (int y = 0; y < panel.Height; y++)
        {
            for (int x = 0; x < panel.Width; x++)
            {
                after[(y * panel.Columns) + (x / panel.CellWidth)] |= (byte)(frame[x, y] ? 1 << (x % panel.CellWidth) : 0);
            }
        }

        // Having dealt with a byte, the pointer is somewhere, or on the next byte, or on it in auto mode.
        const long Never = long.MaxValue / 4;
        (long somewhere, long next, long auto) = (0, Never, Never);
        for (int index = 0; index < after.Length; index++)
        {
            int flipped = _before is null ? 0xFF : _before[index] ^ after[index];
            bool adjacent = index != after.Length / panel.Halves;
            long here = somewhere == 0 ? 0 : Math.Min(somewhere + 3, adjacent ? next : Never);
            auto = Math.Min(adjacent ? auto : Never, here + 1) + 1;
            next = Math.Min(here + 2, auto + 1);
            somewhere = Math.Min(next, flipped == 0 ? somewhere : int.PopCount(flipped) == 1 ? here + 1 : Never);
        }

        _before = after;
        return somewhere;
    }
}
