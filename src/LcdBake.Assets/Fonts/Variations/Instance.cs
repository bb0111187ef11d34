using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Variations;

/// <summary>A position in a variable font's design space: the weight that was asked for, and the default on every other axis.</summary>
internal sealed class Instance
{
    /// <summary>1 in the format's 2.14 fixed point, in which the normalized coordinates are kept.</summary>
    private const int One = 1 << 14;

    private const int Regular = 400;
    private const string Argument = nameof(FontOptions.Weight);

    private readonly int _weightAxis;
    private readonly int _coordinate;

    private Instance(int axisCount, int weightAxis, int coordinate) =>
        (AxisCount, _weightAxis, _coordinate) = (axisCount, weightAxis, coordinate);

    public int AxisCount { get; }

    /// <summary>Applies the <c>Weight</c> option. Returns null for the font's default, to which no variation applies.</summary>
    public static Instance? Choose(SfntFile file, int? weight, List<AssetWarning> warnings)
    {
        List<ByteReader> axes = ReadAxes(file);
        int index = axes.FindIndex(axis => SfntFile.ReadTag(axis.At(0)) == "wght");
        if (index < 0)
        {
            int own = file.Find("OS/2") is { Length: >= 6 } windows ? windows.At(4).UInt16() : Regular;
            return weight is null || weight == own ? null : throw FontFaults.BadOption(
                Argument, $"Weight is {weight}, but this font has one weight, {own}; use the file for that weight, or a variable font");
        }

        (double min, double normal, double max) = (Value(4), Value(8), Value(12));
        if (weight is null && normal != Regular)
        {
            double advised = Math.Min(Math.Max(Regular, Math.Ceiling(min)), Math.Floor(max));
            warnings.Add(new AssetWarning(
                FaultCode.DefaultWeight,
                FormattableString.Invariant($"this variable font's default weight is {normal:0.#}, not the regular {Regular}; ")
                    + FormattableString.Invariant($"choose one from {min:0.#} to {max:0.#}, such as Weight = {advised:0}")));
        }

        if (weight < min || weight > max)
        {
            throw FontFaults.BadOption(Argument, $"Weight is {weight}, and this font has weights from {min:0.#} to {max:0.#}");
        }

        if (weight is not { } chosen || chosen == normal)
        {
            return null;
        }

        double coordinate = Remap(file, index, One * (chosen - normal) / (chosen < normal ? normal - min : max - normal));
        return new Instance(axes.Count, index, Round(coordinate));

        double Value(int offset) => axes[index].At(offset).Int32() / 65536.0;
    }

    /// <summary>Rounds halves up, as the tools that make static instances do.</summary>
    public static int Round(double value) => (int)Math.Floor(Math.Max(Math.Min(value, 1 << 24), -(1 << 24)) + 0.5);

    /// <summary>The factor, from 0 to 1, that one axis gives the deltas of a region.</summary>
    public double Factor(int axis, int start, int peak, int end)
    {
        int at = axis == _weightAxis ? _coordinate : 0;
        if (peak == 0 || at == peak || start > peak || peak > end || (start < 0 && end > 0))
        {
            return 1;
        }

        if (at <= start || at >= end)
        {
            return 0;
        }

        return at < peak ? (double)(at - start) / (peak - start) : (double)(end - at) / (end - peak);
    }

    private static List<ByteReader> ReadAxes(SfntFile file)
    {
        const int MaxAxes = 64;
        if (file.Find("fvar") is not { } table)
        {
            return [];
        }

        (ByteReader records, int count, int size) = (table.At(table.At(4).UInt16()), table.At(8).UInt16(), table.At(10).UInt16());
        return count <= MaxAxes ? [.. Enumerable.Range(0, count).Select(_ => records.Take(size))] : throw table.Damaged();
    }

    /// <summary>The <c>avar</c> table bends an axis by a piecewise linear map.</summary>
    private static double Remap(SfntFile file, int axis, double coordinate)
    {
        if (file.Find("avar")?.At(8) is not { } maps)
        {
            return coordinate;
        }

        for (; axis > 0; axis--)
        {
            maps.Skip(4 * maps.UInt16());
        }

        (int From, int To) below = (-One, -One);
        for (int count = maps.UInt16(); count > 0; count--)
        {
            (int from, int to) = (maps.Int16(), maps.Int16());
            if (coordinate <= from)
            {
                return from <= below.From ? to : below.To + ((to - below.To) * (coordinate - below.From) / (from - below.From));
            }

            below = (from, to);
        }

        return coordinate;
    }
}
