using LcdBake.Elements;
using LcdBake.Elements.Charts;
using LcdBake.Export.Syntax;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Changes a chart at random, in C and in C#.</summary>
/// <param name="random">The source of the values.</param>
/// <param name="chart">The chart in C#.</param>
/// <param name="layout">Its options.</param>
/// <param name="function">The name of one of its functions in C, from a verb and an ending.</param>
/// <param name="unit">The number for 1.</param>
internal sealed class RandomChart(Random random, LcdChart chart, ChartLayout layout, Func<string, string, string> function, long unit)
{
    private const long Gap = int.MinValue;

    /// <summary>A value in a range or a little outside it. Round ones are where binary fractions decide a dot.</summary>
    public static long Near(Random random, ValueScale scale, long unit)
    {
        long value = (long)((scale.Min + ((scale.Max - scale.Min) * ((random.NextDouble() * 1.2) - 0.1))) * unit);
        return random.Next(2) == 0 ? value / 5 * 5 : value;
    }

    public IEnumerable<Step> Change()
    {
        // Only a chart with options has an exact scale.
        bool hasOptions = layout.Scale.IsExact;
        ValueScale around = layout.IsAutoRange && random.Next(3) > 0 ? AnyRange() : layout.Scale;
        IEnumerable<Step> steps = random.Next(20) switch
        {
            0 => [Clear()],
            1 or 2 when hasOptions => [SetSeries(around)],

            // A fixed range keeps no values in C, so its old samples may move by a dot.
            3 when hasOptions => layout.IsAutoRange ? [SetRange()] : [SetRange(), Clear()],
            _ => Enumerable.Range(0, random.Next(4) == 0 ? random.Next(40) : 1).Select(_ => Add(around)),
        };
        return hasOptions ? steps.Concat([CheckEnd("min", () => chart.Min), CheckEnd("max", () => chart.Max)]) : steps;
    }

    private static string Literals(IEnumerable<long> values) => string.Join(", ", values.Select(Code.Of));

    private double ValueOf(long number) => number == Gap ? double.NaN : (double)(number / (decimal)unit);

    /// <summary>A range from a thousandth of the declared one to ten times that, which may be flat or far from zero.</summary>
    private ValueScale AnyRange()
    {
        double most = ChartLayout.MostUnits / 4.0 / unit;
        double span = Math.Min(most, (layout.Scale.Max - layout.Scale.Min) * Math.Pow(10, (4 * random.NextDouble()) - 3));
        double min = random.Next(3) == 0 ? 0 : span * ((4 * random.NextDouble()) - 2);
        return new ValueScale(min, random.Next(8) == 0 ? min : min + span);
    }

    private long Sample(ValueScale around) =>
        random.Next(15) == 0 ? Gap : Math.Clamp(Near(random, around, unit), -int.MaxValue, int.MaxValue);

    private Step Clear() => Step.Do($"{function("clear", "")}(&lcd)", chart.Clear);

    private Step CheckEnd(string end, Func<double> value) =>
        Step.Expect($"report({function("get", end)}(&lcd))", () => Invariant($"{(long)Math.Round(value() * unit)}"));

    private Step Add(ValueScale around)
    {
        long[] samples = [.. Enumerable.Range(0, layout.Series).Select(_ => Sample(around))];
        string call = samples.All(sample => sample == Gap)
            ? $"{function("add", "gap")}(&lcd)"
            : $"{function("add", "")}(&lcd, {Literals(samples)})";
        return Step.Do(call, Array.ConvertAll(samples, ValueOf) switch
        {
            [var first, var second, var third] => () => chart.Add(first, second, third),
            [var first, var second] => () => chart.Add(first, second),
            var only => () => chart.Add(only[0]),
        });
    }

    private Step SetSeries(ValueScale around)
    {
        int index = random.Next(layout.Series);
        int count = random.Next(3) == 0 ? chart.Capacity + random.Next(-1, 40) : random.Next(8);
        long[] values = [.. Enumerable.Range(0, count).Select(_ => Sample(around))];
        return Step.Do(
            $"static const int32_t values[] = {{ {Literals(values.Append(0))} }}; "
                + Invariant($"{function("set", "series")}(&lcd, {index}, values, {count})"),
            () => chart.SetSeries(index, Array.ConvertAll(values, ValueOf)));
    }

    private Step SetRange()
    {
        ValueScale range = AnyRange();
        long min = Near(random, range, unit);
        long max = min + 1 + (long)((range.Max - range.Min) * unit);
        return Step.Do($"{function("set", "range")}(&lcd, {Literals([min, max])})", () => chart.SetRange(ValueOf(min), ValueOf(max)));
    }
}
