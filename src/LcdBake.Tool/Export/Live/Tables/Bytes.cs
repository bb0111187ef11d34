using System.Text;

namespace LcdBake.Tool.Export.Live.Tables;

/// <summary>The pieces of byte tables, as flash.c reads them.</summary>
internal static class Bytes
{
    public static byte[] U16(int value) => value is >= 0 and <= ushort.MaxValue
        ? [(byte)value, (byte)(value >> 8)]
        : throw new NotExportableException("it needs a table of more than 64 KB");

    /// <summary>The low 32 bits.</summary>
    public static byte[] U32(long value) => [(byte)value, (byte)(value >> 8), (byte)(value >> 16), (byte)(value >> 24)];

    /// <summary>UTF-8 with a closing NUL.</summary>
    public static byte[] Text(string text) => text.Contains('\0')
        ? throw new NotExportableException("a text of it has a NUL, which ends a string in C")
        : [.. Encoding.UTF8.GetBytes(text), 0];

    public static int SizeOf(string text) => Encoding.UTF8.GetByteCount(text);

    /// <summary>A table that starts with the offset of each entry. Equal entries are stored once.</summary>
    public static byte[] Entries(IEnumerable<IEnumerable<byte>> entries)
    {
        byte[][] all = [.. entries.Select(entry => entry.ToArray())];
        Dictionary<string, int> offsets = [];
        List<byte> head = [];
        List<byte> body = [];
        foreach (byte[] entry in all)
        {
            string key = Convert.ToBase64String(entry);
            if (offsets.TryAdd(key, (2 * all.Length) + body.Count))
            {
                body.AddRange(entry);
            }

            head.AddRange(U16(offsets[key]));
        }

        return [.. head, .. body];
    }

    /// <summary>A bitmap as band.c describes it: strips of 8 dots across, each with a byte for each row.</summary>
    public static byte[] Strips(int width, int height, Func<int, int, bool> dot)
    {
        byte[] bits = new byte[(width + 7) / 8 * height];
        for (int x = 0; x < width; x++)
        {
            for (int y = 0; y < height; y++)
            {
                bits[(x / 8 * height) + y] |= (byte)(dot(x, y) ? 0x80 >> (x % 8) : 0);
            }
        }

        return bits;
    }

    /// <summary>A bit for each item, from the low bit of the first byte on.</summary>
    public static byte[] Flags(IEnumerable<bool> flags) =>
        [.. flags.Chunk(8).Select(eight => (byte)eight.Select((flag, bit) => flag ? 1 << bit : 0).Sum())];
}
