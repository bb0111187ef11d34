using System.Text;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>Writes WOFF2.</summary>
internal static class Woff2File
{
    /// <summary>A file of the tables, each with the number of its transform, or null for none.</summary>
    public static byte[] Of(
        IReadOnlyList<(string Tag, byte[] Data, int? Transform)> tables, byte[]? collection = null, byte[]? packed = null)
    {
        packed ??= Brotlied(Join(tables.Select(table => table.Data)), quality: 5, window: 22);
        IEnumerable<byte[]> directory = tables.Select(table => (byte[])
        [
            (byte)(63 | ((table.Transform ?? (table.Tag is "glyf" or "loca" ? 3 : 0)) << 6)), .. Encoding.ASCII.GetBytes(table.Tag),
            .. Base128(table.Data.Length), .. table.Transform is null ? [] : Base128(table.Data.Length),
        ]);
        return
        [
            .. "wOF2"u8, .. collection is null ? Longs(0x10000) : "ttcf"u8.ToArray(), .. Longs(0), .. Words(tables.Count, 0),
            .. Longs(0, packed.Length), .. new byte[24], .. Join(directory), .. collection ?? [], .. packed,
        ];
    }

    public static byte[] Untransformed(Sfnt font) => Of([.. font.Tables.Select(table => (table.Key, table.Value, (int?)null))]);

    public static byte[] Collection(params Sfnt[] fonts)
    {
        int next = 0;
        IEnumerable<byte[]> faces = fonts.Select(font => Bytes([font.Tables.Count, 0, 1, 0, 0, .. font.Tables.Select(_ => next++)]));
        return Of(
            [.. fonts.SelectMany(font => font.Tables).Select(table => (table.Key, table.Value, (int?)null))],
            [.. Longs(0x10000), (byte)fonts.Length, .. Join(faces)]);
    }

    /// <summary>A pixel font with its <c>glyf</c>, <c>loca</c> and <c>hmtx</c> tables transformed.</summary>
    public static byte[] Transformed(params (int Code, string Art)[] glyphs)
    {
        int[][][] shapes = [[], .. glyphs.Select(glyph => TrueTypeFile.Squares(glyph.Art))];
        List<byte> flags = [];
        List<byte> steps = [];
        foreach (int[][] shape in shapes.Skip(1))
        {
            int[][] points = [[0, 0], .. shape.SelectMany(contour => contour.Chunk(2))];
            foreach ((int x, int y) in points.Zip(points[1..], (from, to) => (to[0] - from[0], to[1] - from[1])))
            {
                AddStep(flags, steps, x, y);
            }

            steps.Add(0);
        }

        byte[][] streams =
        [
            Words(shapes.Select(shape => shape.Length)), Bytes(shapes.SelectMany(shape => shape.Select(_ => 4))), [.. flags], [.. steps],
            [], new byte[4 * ((shapes.Length + 31) / 32)], [],
        ];
        byte[] outlines = [.. Words(0, 0, shapes.Length, 0), .. Longs(streams.Select(stream => stream.Length)), .. Join(streams)];
        byte[] metrics = [3, .. Words([0, .. glyphs.Select(glyph => TrueTypeFile.Advance(glyph.Art))])];
        return Of([.. TrueTypeFile.Traced(glyphs).Tables.Select(table => table.Key switch
        {
            "glyf" => (table.Key, outlines, 0),
            "loca" => (table.Key, [], 0),
            "hmtx" => (table.Key, metrics, 1),
            _ => (table.Key, table.Value, (int?)null),
        })]);
    }

    /// <summary>Uses each kind of triplet in turn where it can hold the step.</summary>
    private static void AddStep(List<byte> flags, List<byte> steps, int x, int y)
    {
        (int signs, int across, int up) = ((x >= 0 ? 1 : 0) + (y >= 0 ? 2 : 0), Math.Abs(x), Math.Abs(y));
        (int flag, byte[] data) = (across, up, flags.Count % 3) switch
        {
            (0, _, 0) => (((up >> 8) << 1) + (signs >> 1), Bytes(up)),
            (_, 0, 0) => (10 + ((across >> 8) << 1) + (signs & 1), Bytes(across)),
            ( > 0 and <= 768, > 0 and <= 768, _) =>
                (84 + (12 * ((across - 1) >> 8)) + (((up - 1) >> 8) << 2) + signs, Bytes(across - 1, up - 1)),
            (_, _, 1) => (120 + signs, Numbers(3, bigEndian: true, (across << 12) | up)),
            _ => (124 + signs, Words(across, up)),
        };
        flags.Add((byte)flag);
        steps.AddRange(data);
    }

    private static byte[] Base128(int value) =>
        value < 0x80 ? [(byte)value] : [.. Base128(value >> 7).Select(part => (byte)(part | 0x80)), (byte)(value & 0x7F)];
}
