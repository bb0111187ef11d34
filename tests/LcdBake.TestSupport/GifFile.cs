namespace LcdBake.TestSupport;

/// <summary>Writes a black and white animated GIF, with no compression.</summary>
public static class GifFile
{
    /// <summary>Frames given as rows of <c>#</c> and <c>.</c>, each with its delay in milliseconds.</summary>
    public static byte[] Of(params (string Art, int Delay)[] frames)
    {
        // With 128 colours each code is a byte, as long as the table is cleared before it grows past 256 entries.
        const byte Clear = 128, End = 129;
        List<byte> file = [.. "GIF89a"u8];
        foreach ((string art, int delay) in frames)
        {
            string[] rows = art.Split(['\r', '\n', ' '], StringSplitOptions.RemoveEmptyEntries);
            byte[] size = [.. Word(rows[0].Length), .. Word(rows.Length)];
            if (file.Count == 6)
            {
                file.AddRange([.. size, 0x86, 0, 0, 255, 255, 255, .. new byte[127 * 3]]);
            }

            file.AddRange([0x21, 0xF9, 4, 0, .. Word(delay / 10), 0, 0, 0x2C, 0, 0, 0, 0, .. size, 0, 7]);
            foreach (char[] dots in string.Concat(rows).Chunk(100))
            {
                file.AddRange([(byte)(dots.Length + 1), Clear, .. dots.Select(dot => (byte)(dot == '#' ? 1 : 0))]);
            }

            file.AddRange([1, End, 0]);
        }

        return [.. file, 0x3B];
    }

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];
}
