using LcdBake.Assets.Fonts.TrueType;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>Writes quadratic outlines and their instructions. A contour is the x and y of each point in turn, clockwise.</summary>
internal static class TrueTypeFile
{
    public static Sfnt Of(params (int Code, int Advance, byte[] Data)[] glyphs)
    {
        byte[][] data = [[], .. glyphs.Select(glyph => Pad(glyph.Data, 2))];
        return new Sfnt([.. glyphs.Select(glyph => (glyph.Code, glyph.Advance))])
            .With("glyf", Join(data))
            .With("loca", Longs(Offsets(0, data)));
    }

    /// <summary>A pixel font: each dot is a square.</summary>
    public static Sfnt Traced(params (int Code, string Art)[] glyphs) =>
        Of([.. glyphs.Select(glyph => (glyph.Code, Advance(glyph.Art), Glyph([], Squares(glyph.Art))))]);

    public static int Advance(string art) => (art.Split(' ')[0].Length + 1) * Sfnt.Dot;

    public static int[][] Squares(string art)
    {
        string[] rows = art.Split(' ');
        return
        [
            .. from y in Enumerable.Range(0, rows.Length)
               from x in Enumerable.Range(0, rows[0].Length)
               where rows[^(y + 1)][x] == '#'
               select Box(x * Sfnt.Dot, y * Sfnt.Dot, (x + 1) * Sfnt.Dot, (y + 1) * Sfnt.Dot),
        ];
    }

    public static int[] Box(int left, int bottom, int right, int top) => [left, bottom, left, top, right, top, right, bottom];

    public static byte[] Glyph(byte[] instructions, params int[][] contours) => Simple(onCurve: true, instructions, contours);

    /// <summary>Every point is a control point, so a box becomes the oval inside it.</summary>
    public static byte[] Rounded(params int[][] contours) => Simple(onCurve: false, [], contours);

    public static byte[] Composite(params (int Glyph, int X, int Y)[] parts) => Words(
        [-1, 0, 0, 0, 0, .. parts.SelectMany((part, at) => new[] { at + 1 < parts.Length ? 0x27 : 0x07, part.Glyph, part.X, part.Y })]);

    /// <summary>Assembles instructions. A number is pushed.</summary>
    public static byte[] Code(params object[] words) => Join(words.Select(word => word switch
    {
        int number => [(byte)Op.PUSHW, .. Words(number)],
        Op op => [(byte)op],
        _ => (byte[])word,
    }));

    private static byte[] Simple(bool onCurve, byte[] instructions, int[][] contours)
    {
        int[] all = [.. contours.SelectMany(contour => contour)];
        int count = 0;
        return
        [
            .. Words([contours.Length, 0, 0, 0, 0, .. contours.Select(contour => (count += contour.Length / 2) - 1), instructions.Length]),
            .. instructions, .. Bytes(Enumerable.Repeat(onCurve ? 1 : 0, count)), .. Steps(0), .. Steps(1),
        ];

        byte[] Steps(int axis) =>
            Words(Enumerable.Range(0, count).Select(at => all[(2 * at) + axis] - (at > 0 ? all[(2 * at) + axis - 2] : 0)));
    }
}
