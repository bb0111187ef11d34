using System.Text;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>Writes PCF and PSF fonts with the metrics that <see cref="BdfFile"/> gives the same glyphs.</summary>
internal static class BitmapFiles
{
    /// <summary>The bits of a format are the row padding (0-1), the byte order (2), the bit order (3) and the unit (4-5).</summary>
    public static byte[] Pcf(int format, bool compressed, string charset, params (int Code, string Art)[] glyphs)
    {
        bool bigEndian = (format & 4) != 0;
        string[][] arts = [.. glyphs.Select(glyph => glyph.Art.Split(' '))];
        int[][] metrics = [.. arts.Select(rows => new[] { 0, rows[0].Length, rows[0].Length + 1, rows.Length, 0 })];
        byte[][] bitmaps = [.. arts.Select(rows => Join(rows.Select(row => Arrange(Pad(BdfFile.Pack(row), 1 << (format & 3)), format))))];
        int[] offsets = Offsets(0, bitmaps);
        byte[] strings = Encoding.ASCII.GetBytes($"CHARSET_REGISTRY\0{charset}\0");
        int lastRow = glyphs.Max(glyph => glyph.Code) >> 8;
        IEnumerable<int> numbers = Enumerable.Range(0, 256 * (lastRow + 1)).Select(code => Array.FindIndex(glyphs, g => g.Code == code));
        (int Kind, byte[] Body)[] tables =
        [
            (1, Table(format, Pad([.. Ints(1, 0), 1, .. Ints(17)], 4), Ints(strings.Length), strings)),
            (2, Table(format, new byte[8], Ints(arts.Max(rows => rows.Length), 1))),
            (4, compressed
                ? Table(format | 0x100, Shorts(glyphs.Length), Bytes(metrics.SelectMany(each => each).Select(value => value + 0x80)))
                : Table(format, Ints(glyphs.Length), Shorts(metrics.SelectMany(each => each.Append(0))))),
            (8, Table(format, Ints([glyphs.Length, .. offsets[..^1], .. Enumerable.Repeat(offsets[^1], 4)]), Join(bitmaps))),
            (32, Table(format, Shorts([0, 255, 0, lastRow, 0, .. numbers]))),
        ];
        int[] starts = Offsets(8 + (16 * tables.Length), tables.Select(table => table.Body));
        IEnumerable<int> contents = tables.SelectMany((table, index) => new[] { table.Kind, format, table.Body.Length, starts[index] });
        return [1, .. "fcp"u8, .. Numbers(4, false, contents.Prepend(tables.Length)), .. Join(tables.Select(table => table.Body))];

        byte[] Ints(params IEnumerable<int> values) => Numbers(4, bigEndian, values);
        byte[] Shorts(params IEnumerable<int> values) => Numbers(2, bigEndian, values);
        static byte[] Table(int format, params byte[][] parts) => Pad([.. Numbers(4, false, format), .. Join(parts)], 4);
    }

    /// <summary>The glyphs must be of one size. With no table, each is put at its own code.</summary>
    public static byte[] Psf(int version, bool hasTable, params (string Characters, string Art)[] glyphs)
    {
        string[] first = glyphs[0].Art.Split(' ');
        (int width, int height) = (first[0].Length + 1, first.Length + 1);
        int length = (width + 7) / 8 * height;
        byte[][] bitmaps = [.. Enumerable.Repeat(new byte[length], 256)];
        foreach ((int index, (string characters, string art)) in glyphs.Index())
        {
            bitmaps[hasTable ? index : characters[0]] =
                [.. Join(art.Split(' ').Select(row => BdfFile.Pack(row + "."))), .. new byte[length / height]];
        }

        // A bar stands for the separator before a sequence.
        IEnumerable<string> entries = Enumerable.Range(0, hasTable ? 256 : 0)
            .Select(index => glyphs.ElementAtOrDefault(index).Characters ?? "");
        return version == 1
            ? [0x36, 0x04, (byte)(hasTable ? 2 : 0), (byte)height, .. Join(bitmaps), .. Join(entries.Select(Utf16))]
            : [.. Psf2Header(hasTable, 256, length, height, width), .. Join(bitmaps), .. Join(entries.Select(Utf8))];

        static byte[] Utf16(string entry) => Numbers(2, false, entry.Select(unit => unit == '|' ? 0xFFFE : unit).Append(0xFFFF));
        static byte[] Utf8(string entry) => Bytes(Encoding.UTF8.GetBytes(entry).Select(unit => unit == '|' ? 0xFE : unit).Append(0xFF));
    }

    public static byte[] Psf2Header(bool hasTable, int count, int length, int height, int width) =>
        [0x72, 0xB5, 0x4A, 0x86, .. Numbers(4, false, 0, 32, hasTable ? 1 : 0, count, length, height, width)];

    /// <summary>X11 stores a row as numbers of one unit each, whose leftmost dot is at the end that the bit order names.</summary>
    private static byte[] Arrange(byte[] row, int format)
    {
        int unit = 1 << ((format >> 4) & 3);
        return Join(row.Chunk(unit).Select(bytes =>
        {
            IEnumerable<int> dots = Enumerable.Range(0, 8 * unit).Where(x => (bytes[x / 8] & (0x80 >> (x % 8))) != 0);
            int number = dots.Aggregate(0, (bits, x) => bits | (1 << ((format & 8) != 0 ? (8 * unit) - 1 - x : x)));
            return Numbers(unit, (format & 4) != 0, number);
        }));
    }
}
