using System.Globalization;

namespace LcdBake.Tool.Tests.Captures;

/// <summary>The times of a bus cycle, in nanoseconds.</summary>
internal sealed record BusTiming(int Period = 25_000, int SetUp = 200, int Strobe = 500, int Hold = 100, int DataDelay = 0);

/// <summary>Pin levels over time, made from the lines of a trace without the product's code.</summary>
/// <param name="Names">The channels. Channel i is bit i of a level.</param>
/// <param name="Changes">The levels from each nanosecond on.</param>
internal sealed record Waveform(string[] Names, (long Time, int Levels)[] Changes)
{
    public const int Cd = 1 << 8;
    public const int Wr = 1 << 9;
    public const int Rd = 1 << 10;
    public const int Ce = 1 << 11;
    public const int Reset = 1 << 12;

    private const int Idle = 0x1FFF;

    /// <summary>Plays trace lines. Also, "S 23" is a status read with its value, and "WAIT 20" rests for 20 ms.</summary>
    public static Waveform Of(IEnumerable<string> lines, BusTiming? timing = null, Random? jitter = null)
    {
        timing ??= new BusTiming();
        List<(long, int)> changes = [(0, Idle)];
        long time = 1000;
        foreach (string[] words in lines.Select(line => line.Split(' ')))
        {
            if (words is ["WAIT", var milliseconds])
            {
                time += long.Parse(milliseconds, CultureInfo.InvariantCulture) * 1_000_000;
                continue;
            }

            int value = words.Length > 1 ? Convert.ToInt32(words[1], 16) : 0x2B;
            int cd = words[0] is "C" or "S" ? Cd : 0;
            int ready = (Idle & ~Cd & ~0xFF) | cd;
            int strobe = words[0] switch { "C" or "D" => Wr | Ce, "S" or "R" => Rd | Ce, _ => Reset };
            long start = time + timing.SetUp + Jitter(100);
            long end = start + (strobe == Reset ? 5000 : timing.Strobe) + Jitter(200);
            bool early = (strobe & Wr) != 0 && timing.DataDelay == 0;
            changes.Add((time, ready | (early ? value : 0xFF)));
            changes.Add((start, (ready & ~strobe) | (early ? value : 0xFF)));
            changes.Add((start + (early ? 0 : Math.Max(timing.DataDelay, 50)), (ready & ~strobe) | value));
            changes.Add((end, ready | value));

            // With jitter, the lines often change together with the strobe.
            long released = end + (jitter?.Next(2) == 0 ? 0 : timing.Hold);
            changes.Add((released, Idle));
            time = Math.Max(time + timing.Period, released + 100) + Jitter(1000);
        }

        return new Waveform(["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "CD", "WR", "RD", "CE", "RESET"], Settle(changes));

        int Jitter(int most) => jitter?.Next(most) ?? 0;
    }

    /// <summary>Changes the levels, as a wiring fault would.</summary>
    public Waveform Map(Func<int, int> fault) =>
        this with { Changes = Settle(Changes.Select(change => (change.Time, fault(change.Levels)))) };

    /// <summary>Keeps the named channels, in that order.</summary>
    public Waveform Keep(IEnumerable<string> names)
    {
        int[] bits = [.. names.Select(name => Array.IndexOf(Names, name))];
        Waveform kept = Map(levels => bits.Select((bit, i) => ((levels >> bit) & 1) << i).Sum());
        return kept with { Names = [.. bits.Select(bit => Names[bit])] };
    }

    public Waveform Without(params string[] names) => Keep(Names.Except(names));

    /// <summary>The changes as an analyser sees them, by sample number.</summary>
    public (long Time, int Levels)[] Sampled(long rate) =>
        Settle(Changes.Select(change => ((long)Math.Ceiling(change.Time * (decimal)rate / 1_000_000_000), change.Levels)));

    /// <summary>Every sample.</summary>
    public IEnumerable<int> Samples(long rate)
    {
        (long Time, int Levels)[] changes = Sampled(rate);
        return changes.SelectMany((change, i) =>
            Enumerable.Repeat(change.Levels, i + 1 < changes.Length ? (int)(changes[i + 1].Time - change.Time) : 3));
    }

    /// <summary>Of changes at the same time the last counts.</summary>
    private static (long, int)[] Settle(IEnumerable<(long Time, int Levels)> changes) =>
        [.. changes.GroupBy(change => change.Time).Select(same => same.Last())];
}
