using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.Variations;

/// <summary>The <c>gvar</c> table, which moves the points of TrueType glyphs.</summary>
internal sealed class GlyphVariations(ByteReader table, Instance instance)
{
    /// <summary>Moves a glyph's points, in font units, and returns the number of deltas that it worked out.</summary>
    /// <param name="glyph">The glyph's number.</param>
    /// <param name="points">Its points, or the offsets of its components, and then its four phantom points.</param>
    /// <param name="contours">Its contours, along which a point with no delta follows its neighbours.</param>
    public int Apply(int glyph, OutlinePoint[] points, List<(int Start, int End)> contours)
    {
        if (Data(glyph) is not { Length: > 0 } data)
        {
            return 0;
        }

        int work = 0;
        int[][] places = [Array.ConvertAll(points, point => point.X), Array.ConvertAll(points, point => point.Y)];
        double[][] sums = [new double[points.Length], new double[points.Length]];
        double?[] deltas = new double?[points.Length];
        foreach (TupleDeltas tuple in TupleVariations.Read(data, instance, table.At(table.At(8).UInt32()), points.Length, dimensions: 2))
        {
            int count = tuple.Deltas.Length / 2;
            work += Math.Max(count, points.Length);
            for (int axis = 0; axis < 2; axis++)
            {
                Array.Clear(deltas, 0, deltas.Length);
                for (int index = 0; index < count; index++)
                {
                    if ((tuple.Points?[index] ?? index) is int point && (uint)point < deltas.Length)
                    {
                        deltas[point] = tuple.Deltas[(axis * count) + index];
                    }
                }

                foreach ((int start, int end) in contours)
                {
                    Infer(places[axis], deltas, start, end);
                }

                for (int point = 0; point < deltas.Length; point++)
                {
                    sums[axis][point] += tuple.Factor * (deltas[point] ?? 0);
                }
            }
        }

        for (int point = 0; point < points.Length; point++)
        {
            (int x, int y, PointKind kind) = points[point];
            points[point] = new OutlinePoint(x + Instance.Round(sums[0][point]), y + Instance.Round(sums[1][point]), kind);
        }

        return work;
    }

    /// <summary>Interpolates the deltas that a contour leaves out from those before and after them.</summary>
    private static void Infer(int[] places, double?[] deltas, int start, int end)
    {
        int first = Array.FindIndex(deltas, start, end - start, delta => delta is not null);
        for (int from = first, to = -1; first >= 0 && to != first; from = to)
        {
            to = Next(from);
            while (deltas[to] is null)
            {
                to = Next(to);
            }

            (int low, int high) = places[from] <= places[to] ? (from, to) : (to, from);
            for (int point = Next(from); point != to; point = Next(point))
            {
                deltas[point] = places[point] switch
                {
                    _ when places[low] == places[high] => deltas[low] == deltas[high] ? deltas[low] : 0,
                    var at when at <= places[low] => deltas[low],
                    var at when at >= places[high] => deltas[high],
                    var at => deltas[low] + ((deltas[high] - deltas[low]) * (at - places[low]) / (places[high] - places[low])),
                };
            }
        }

        int Next(int point) => point + 1 < end ? point + 1 : start;
    }

    private ByteReader? Data(int glyph)
    {
        if (glyph >= table.At(12).UInt16())
        {
            return null;
        }

        bool isLong = (table.At(14).UInt16() & 1) != 0;
        ByteReader offsets = table.At(20 + (glyph * (isLong ? 4 : 2)));
        (long start, long end) = isLong ? (offsets.UInt32(), offsets.UInt32()) : (2 * offsets.UInt16(), 2 * offsets.UInt16());
        return table.Slice(table.At(16).UInt32() + start, end - start);
    }
}
