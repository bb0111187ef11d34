using System.Text;

namespace LcdBake.Export.Syntax;

/// <summary>Something that the C player cannot show. The message says why, and completes a sentence that starts with its name.</summary>
internal sealed class NotExportableException(string message) : Exception(message);

/// <summary>The pieces of byte tables, as the player reads them.</summary>
internal static class Bytes
{
    /// <summary>The byte that ends a list, or stands for no number: LCDBAKE_NONE.</summary>
    public const byte None = 0xFF;

    public static byte[] U16(int value) => value is >= 0 and <= ushort.MaxValue
        ? [(byte)value, (byte)(value >> 8)]
        : throw new NotExportableException("it needs a table of more than 64 KB");

    public static byte[] U24(int value) => [(byte)value, (byte)(value >> 8), (byte)(value >> 16)];

    /// <summary>The low 32 bits.</summary>
    public static byte[] U32(long value) => [(byte)value, (byte)(value >> 8), (byte)(value >> 16), (byte)(value >> 24)];

    /// <summary>UTF-8 with no closing NUL.</summary>
    public static byte[] Utf8(string text) => text.Contains('\0')
        ? throw new NotExportableException("a text of it has a NUL, which ends a string in C")
        : Encoding.UTF8.GetBytes(text);

    public static byte[] Text(string text) => [.. Utf8(text), 0];

    public static int SizeOf(string text) => Encoding.UTF8.GetByteCount(text);

    /// <summary>Values as <c>lb_index_of</c> searches them.</summary>
    public static byte[] Values(IReadOnlyCollection<long> values) => [.. U16(values.Count), .. values.SelectMany(U32)];

    /// <summary>Puts records one after the other, equal ones once, and gives the offset of each.</summary>
    public static (byte[] Bytes, int[] Offsets) Pack(IEnumerable<byte[]> records)
    {
        Dictionary<string, int> known = [];
        (List<byte> bytes, List<int> offsets) = ([], []);
        foreach (byte[] record in records)
        {
            string key = Convert.ToBase64String(record);
            if (!known.TryGetValue(key, out int offset))
            {
                offset = known[key] = bytes.Count;
                bytes.AddRange(record);
            }

            offsets.Add(offset);
        }

        return ([.. bytes], [.. offsets]);
    }

    /// <summary>A bitmap in strips of 8 dots across, each with a byte for each row, turned to suit a panel.</summary>
    public static byte[] Strips(int width, int height, Func<int, int, bool> dot, LcdRotation rotation = LcdRotation.None)
    {
        (int across, int down) = rotation is LcdRotation.Rotate90 or LcdRotation.Rotate270 ? (height, width) : (width, height);
        byte[] bits = new byte[(across + 7) / 8 * down];
        for (int x = 0; x < across; x++)
        {
            for (int y = 0; y < down; y++)
            {
                bool isDark = rotation switch
                {
                    LcdRotation.Rotate90 => dot(y, across - 1 - x),
                    LcdRotation.Rotate180 => dot(across - 1 - x, down - 1 - y),
                    LcdRotation.Rotate270 => dot(down - 1 - y, x),
                    _ => dot(x, y),
                };
                bits[(x / 8 * down) + y] |= (byte)(isDark ? 0x80 >> (x % 8) : 0);
            }
        }

        return bits;
    }

    /// <summary>The rows of a cell as display RAM holds them, from dots whose top row is the highest byte.</summary>
    public static IEnumerable<byte> Rows(ulong dots) =>
        Enumerable.Range(1, LcdPanel.CellHeight).Select(row => (byte)(dots >> (64 - (8 * row))));
}
