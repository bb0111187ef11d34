using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>Unpacks the points of a glyph that has no components.</summary>
internal static class SimpleGlyph
{
    private const int OnCurve = 0x01;
    private const int Repeats = 0x08;

    // The flags for x. Those for y are one bit higher.
    private const int IsShort = 0x02;
    private const int IsSameOrPositive = 0x10;

    /// <summary>Fills the outline, in font units, and returns the glyph's instructions.</summary>
    public static byte[] Read(ByteReader reader, int contours, Outline outline)
    {
        int count = 0;
        for (; contours > 0; contours--)
        {
            int end = reader.UInt16() + 1;
            outline.Contours.Add(end >= count ? (count, end) : throw reader.Damaged());
            count = end;
        }

        byte[] instructions = reader.Bytes(reader.UInt16()).ToArray();
        List<int> flags = [];
        while (flags.Count < count)
        {
            int flag = reader.Byte();
            flags.AddRange(Enumerable.Repeat(flag, Math.Min((flag & Repeats) != 0 ? reader.Byte() + 1 : 1, count - flags.Count)));
        }

        int[] x = ReadCoordinates(reader, flags, 0);
        int[] y = ReadCoordinates(reader, flags, 1);
        outline.Points.AddRange(flags.Select((flag, index) =>
            new OutlinePoint(x[index], y[index], (flag & OnCurve) != 0 ? PointKind.OnCurve : PointKind.QuadraticControl)));
        return instructions;
    }

    private static int[] ReadCoordinates(ByteReader reader, List<int> flags, int shift)
    {
        int[] places = new int[flags.Count];
        for (int index = 0, place = 0; index < places.Length; index++)
        {
            places[index] = place += ((flags[index] >> shift) & (IsShort | IsSameOrPositive)) switch
            {
                IsShort => -reader.Byte(),
                IsShort | IsSameOrPositive => reader.Byte(),
                IsSameOrPositive => 0,
                _ => reader.Int16(),
            };
        }

        return places;
    }
}
