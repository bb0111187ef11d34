using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Variations;

/// <summary>The deltas of one region.</summary>
/// <param name="Factor">How much of them applies.</param>
/// <param name="Points">The points or control values that they are for, or null for all.</param>
/// <param name="Deltas">One for each point; for a glyph, all the x deltas and then all the y deltas.</param>
internal sealed record TupleDeltas(double Factor, int[]? Points, int[] Deltas);

/// <summary>Reads the tuple variation store, which the <c>gvar</c> and <c>cvar</c> tables share.</summary>
internal static class TupleVariations
{
    /// <summary>A few bytes can stand for thousands of zero deltas, so the regions times the points are limited.</summary>
    private const int MaxDeltas = 1 << 21;

    private const int HasSharedPoints = 0x8000;
    private const int HasOwnPeak = 0x8000;
    private const int IsIntermediate = 0x4000;
    private const int HasOwnPoints = 0x2000;
    private const int NumberMask = 0x0FFF;

    public static void CheckLimit(int deltas)
    {
        if (deltas > MaxDeltas)
        {
            throw FontFaults.PastLimit($"its variations have more than {MaxDeltas:N0} deltas");
        }
    }

    /// <summary>Applies the <c>cvar</c> table to a font's control values, in font units.</summary>
    public static void VaryControlValues(SfntFile file, Instance? instance, int[] values)
    {
        if (instance is null || file.Find("cvar") is not { } table)
        {
            return;
        }

        double[] sums = new double[values.Length];
        table.Skip(4);
        foreach ((double factor, int[]? points, int[] deltas) in Read(table, instance, null, values.Length, dimensions: 1))
        {
            for (int index = 0; index < deltas.Length; index++)
            {
                if ((points?[index] ?? index) is int value && value < sums.Length)
                {
                    sums[value] += factor * deltas[index];
                }
            }
        }

        for (int index = 0; index < values.Length; index++)
        {
            values[index] += Instance.Round(sums[index]);
        }
    }

    /// <summary>The regions that apply at the instance.</summary>
    /// <param name="store">Positioned at the count of regions. The offset after it counts from the reader's start.</param>
    /// <param name="instance">The instance.</param>
    /// <param name="sharedPeaks">The peaks that a region may name by number.</param>
    /// <param name="pointCount">How many points "all" is.</param>
    /// <param name="dimensions">The deltas for each point.</param>
    public static IEnumerable<TupleDeltas> Read(
        ByteReader store, Instance instance, ByteReader? sharedPeaks, int pointCount, int dimensions)
    {
        int header = store.UInt16();
        ByteReader data = store.At(store.UInt16());
        int[]? sharedPoints = (header & HasSharedPoints) != 0 ? ReadPoints(data) : null;
        int tupleSize = 2 * instance.AxisCount;
        for (int count = header & NumberMask, work = 0; count > 0; count--)
        {
            (ByteReader own, int flags) = (data.Take(store.UInt16()), store.UInt16());
            ByteReader peaks = (flags & HasOwnPeak) != 0
                ? store.Take(tupleSize)
                : sharedPeaks?.At((flags & NumberMask) * tupleSize) ?? throw store.Damaged();
            (ByteReader? starts, ByteReader? ends) = (flags & IsIntermediate) != 0
                ? (store.Take(tupleSize), store.Take(tupleSize))
                : default;
            double factor = 1;
            for (int axis = 0; axis < instance.AxisCount; axis++)
            {
                int peak = peaks.Int16();
                factor *= instance.Factor(axis, starts?.Int16() ?? Math.Min(peak, 0), peak, ends?.Int16() ?? Math.Max(peak, 0));
            }

            if (factor != 0)
            {
                int[]? points = (flags & HasOwnPoints) != 0 ? ReadPoints(own) : sharedPoints;
                CheckLimit(work += Math.Max(pointCount, points?.Length ?? 0));
                yield return new TupleDeltas(factor, points, ReadDeltas(own, dimensions * (points?.Length ?? pointCount)));
            }
        }
    }

    private static int[]? ReadPoints(ByteReader reader)
    {
        int first = reader.Byte();
        if (first == 0)
        {
            return null;
        }

        int[] points = new int[first < 0x80 ? first : ((first & 0x7F) << 8) | reader.Byte()];
        for (int index = 0, point = 0; index < points.Length;)
        {
            int control = reader.Byte();
            for (int run = (control & 0x7F) + 1; run > 0 && index < points.Length; run--)
            {
                points[index++] = point += control >= 0x80 ? reader.UInt16() : reader.Byte();
            }
        }

        return points;
    }

    private static int[] ReadDeltas(ByteReader reader, int count)
    {
        int[] deltas = new int[count];
        for (int index = 0; index < count;)
        {
            int control = reader.Byte();
            for (int run = (control & 0x3F) + 1; run > 0 && index < count; run--)
            {
                deltas[index++] = (control >> 6) switch { 0 => reader.SByte(), 1 => reader.Int16(), 2 => 0, _ => reader.Int32() };
            }
        }

        return deltas;
    }
}
