using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using Xunit.Abstractions;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>The bus cost of lists, pop-ups, rotation, charts, marquees and terminals. No step may flicker.</summary>
public sealed class ElementCostTests(ITestOutputHelper log)
{
    private static readonly string[] s_presets =
    [
        "Factory default", "USB 5V 500mA", "Li-ion charge 4.2V", "Motor test bench", "LED strip 12V", "Audio amp rails", "Raspberry Pi",
        "NiMH trickle", "Relay board 24V", "Solar simulator", "FPGA core 1.2V", "Fan burn-in", "Electroplating bath", "Arduino Uno",
        "Peltier cooler test", "Lead acid float", "Tube heater 6.3V", "Last used", "Quick short finder", "Calibration 2026.cfg",
    ];

    public enum Signal
    {
        Sine,
        SlowSine,
        Walk,
        Steady,
        SteadyOnEdge,
        Jitter,
        NoisySine,
        Steps,
        Noise,
    }

    [Theory]
    [InlineData("Files")]
    [InlineData("FilesAmongOthers")]
    public void A_list_moves_its_highlight_and_scrolls(string display)
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe(display);
        LcdList list = bench.Lcd.Main.List;
        list.Items = s_presets;
        bench.Show();
        var rival = new PlainDifference(bench.Glass.Panel);
        Press(LcdKey.Down, 13);

        (long Ours, long Plain)[] moves = [.. Press(LcdKey.Up, 13), .. Press(LcdKey.Down, 13)];
        (long Ours, long Plain)[] scrolls = Press(LcdKey.Down, 6);
        Assert.StartsWith(s_presets[6], bench.Text[1], StringComparison.Ordinal);
        Press(LcdKey.Up, 13);
        scrolls = [.. scrolls, .. Press(LcdKey.Up, 6)];

        Log("A move", moves);
        Log("A scroll", scrolls);
        Assert.All(moves, cost => Assert.InRange(cost.Ours, 1, 80));
        Assert.All(scrolls, cost => Assert.InRange(cost.Ours, 1, 300));
        Assert.Equal(("Open a preset", "Enter opens, Back cancels"), (bench.Text[0], bench.Text[15]));
        Assert.StartsWith(s_presets[1], bench.Text[2], StringComparison.Ordinal);

        (long, long)[] Press(LcdKey key, int times) =>
        [
            .. from step in Enumerable.Range(0, times)
               let cost = bench.Display.Press(key) ? probe.AssertSteady(bench.Display.Flush) : 0
               select (cost, rival.Cost(bench.Glass.Capture())),
        ];
    }

    [Fact]
    public void A_long_list_scrolls_within_the_same_mean()
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("Files");
        LcdList list = bench.Lcd.Main.List;
        list.Items = [.. Enumerable.Range(0, 500).Select(index => s_presets[index % s_presets.Length])];
        list.SelectedIndex = 13;
        bench.Show();

        double mean = Enumerable.Range(0, 120).Average(_ => bench.Display.Turn(1) ? probe.AssertSteady(bench.Display.Flush) : 0);

        log.WriteLine($"Mean {mean:0.0}.");
        Assert.InRange(mean, 1, 300);
    }

    [Fact]
    public void A_pop_up_opens_and_closes_over_text()
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("Warning");
        LcdPopup popup = bench.Lcd.Alarm;
        bench.Show();
        var rival = new PlainDifference(bench.Glass.Panel);
        Action[] steps = [() => bench.Display.Open(popup), bench.Display.Close];

        (long Ours, long Plain)[] costs =
            [.. steps.Concat(steps).Select(step => (probe.AssertSteady(step), rival.Cost(bench.Glass.Capture())))];

        Log("The second time", costs[2..]);
        Assert.All(costs[2..], cost => Assert.InRange(cost.Ours, 1, 240));
        bench.AssertShows(bench.Sketch().Text(0, 0, Scenarios.Paragraph));
    }

    [Fact]
    public void Upside_down_a_digit_and_a_screen_come_back_from_the_cache()
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("UpsideDown");
        bench.Lcd.Main.Value = 21.5;
        bench.Show();
        LcdFrame first = bench.Glass.Capture();
        bench.Lcd.Main.Value = 21.6;
        bench.Flush();
        bench.Show("Other");

        long back = bench.Show();
        bench.Lcd.Main.Value = 21.5;
        long digit = probe.AssertSteady(bench.Display.Flush);

        log.WriteLine($"A digit {digit}, back {back}.");
        Assert.InRange(digit, 1, 5);
        Assert.InRange(back, 1, 8);
        Assert.Equal(first, bench.Glass.Capture());
    }

    [Fact]
    public void A_sweeping_chart_gains_a_sample()
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("Charts");
        LcdChart chart = bench.Lcd.Sweep.Chart;
        bench.Show("Sweep");
        var rival = new PlainDifference(bench.Glass.Panel);
        rival.Cost(bench.Glass.Capture());
        List<(long Ours, long Plain)> costs = [];
        foreach (double sample in Samples(Signal.Walk).Take(300))
        {
            chart.Add(sample);
            costs.Add((probe.AssertSteady(bench.Display.Flush), rival.Cost(bench.Glass.Capture())));
        }

        Log("A sample", costs);
        Assert.All(costs, cost => Assert.InRange(cost.Ours, 1, 60));
    }

    [Theory]
    [InlineData("Roll", Signal.Sine)]
    [InlineData("Roll", Signal.SlowSine)]
    [InlineData("Roll", Signal.Walk)]
    [InlineData("Roll", Signal.Steady)]
    [InlineData("Roll", Signal.NoisySine)]
    [InlineData("Roll", Signal.Steps)]
    [InlineData("Area", Signal.Jitter)]
    [InlineData("Area", Signal.Noise)]
    [InlineData("Roll", Signal.Noise)]
    [InlineData("Area", Signal.Sine)]
    [InlineData("Area", Signal.Walk)]
    [InlineData("Area", Signal.Steady)]
    public void A_rolling_chart_costs_no_more_than_a_plain_difference(string screen, Signal signal)
    {
        (long ours, long plain) = Roll(screen, signal, steps: 100);

        Assert.InRange(ours, 1, plain);
    }

    [Theory]
    [InlineData(Signal.SteadyOnEdge)]
    [InlineData(Signal.Jitter)]
    public void A_thin_band_of_noise_costs_at_most_two_pages_more_and_then_the_same(Signal signal)
    {
        const int Steps = 300;

        (long ours, long plain) = Roll("Roll", signal, Steps);

        // The rival is granted its first address pointer.
        Assert.InRange(ours, 1, plain + (3 * Steps) + (2 * (3840 + 480)));
    }

    [Theory]
    [InlineData("Plain")]
    [InlineData("Large")]
    public void A_marquee_costs_no_more_than_a_plain_difference(string screen)
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("Marquees");
        ((dynamic)bench.Screen(screen)).Title = "Johann Sebastian Bach - Brandenburg Concerto No. 3 in G major, Allegro";
        bench.Show(screen);

        (long ours, long plain) = Compare(bench, probe, 100, _ => bench.Display.Advance(TimeSpan.FromMilliseconds(250)));

        Assert.InRange(ours, 1, plain);
    }

    [Theory]
    [InlineData("Console", 110)]
    [InlineData("BakedConsole", 1000)]
    public void A_terminal_that_does_not_fill_the_panel_scrolls_between_two_windows(string display, int limit)
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe(display);
        LcdTerminal terminal = bench.Lcd.Main.Log;
        string[] lines = Scenarios.Paragraph.Split('\n');
        bench.Show();
        List<long> costs = [];
        for (int step = 0; step < 120; step++)
        {
            terminal.WriteLine(lines[step * 7 % lines.Length]);
            costs.Add(step % 8 == 0 ? probe.AssertSteady(bench.Display.Flush) : bench.Flush());
        }

        log.WriteLine($"Mean {costs[20..].Average():0.0}.");
        Assert.InRange(costs[20..].Average(), 1, limit);
    }

    [Fact]
    public void A_terminal_that_scrolled_while_it_was_hidden_costs_only_its_new_lines()
    {
        (Bench bench, _) = Scenarios.Probe("WholeConsole");
        LcdTerminal terminal = bench.Lcd.Whole.Log;
        terminal.WriteLine(Scenarios.Paragraph);
        bench.Show("Whole");
        bench.Show();

        terminal.WriteLine("Burner off");
        terminal.WriteLine("Pump off");

        Assert.InRange(bench.Show("Whole"), 1, 70);
        Assert.Equal([.. Scenarios.Paragraph.Split('\n')[2..], "Burner off", "Pump off"], bench.Text);
    }

    [Fact]
    public void The_attribute_page_is_written_when_something_first_blinks()
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("Blinker");
        Assert.InRange(bench.Show(), 480, 520);

        bench.Lcd.Main.Overload = true;
        Assert.InRange(probe.AssertSteady(bench.Display.Flush), 480, 500);
        bench.AssertShows(bench.Sketch().Text(0, 3, "0".PadLeft(bench.Text[3].Length)));
        bench.Glass.Advance(TimeSpan.FromMilliseconds(500));
        bench.AssertShows(bench.Sketch());
    }

    /// <summary>Values from 0 to 47, one for each dot of a chart's height.</summary>
    private static IEnumerable<double> Samples(Signal signal)
    {
        var random = new Random(10);
        for (double time = 0, walk = 24; ; time++)
        {
            walk = Math.Clamp(walk + random.Next(-4, 5), 0, 47);
            yield return signal switch
            {
                Signal.Sine => 24 + (20 * Math.Sin(time / 9)),
                Signal.SlowSine => 24 + (20 * Math.Sin(time / 40)),
                Signal.Walk => walk,
                Signal.Steady => 20 + random.Next(-1, 2),
                Signal.SteadyOnEdge => 24 + random.Next(-1, 2),
                Signal.Jitter => 22 + random.Next(-4, 5),
                Signal.NoisySine => 24 + (15 * Math.Sin(time / 25)) + random.Next(-2, 3),
                Signal.Steps => time % 70 < 30 ? 10 : 37,
                _ => random.Next(48),
            };
        }
    }

    private void Log(string what, IReadOnlyList<(long Ours, long Plain)> costs) => log.WriteLine(
        $"{what}: mean {costs.Average(cost => cost.Ours):0.0}, most {costs.Max(cost => cost.Ours)}; "
        + $"plain difference {costs.Average(cost => cost.Plain):0.0}.");

    private (long Ours, long Plain) Roll(string screen, Signal signal, int steps)
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("Charts");
        LcdChart chart = ((dynamic)bench.Screen(screen)).Chart;
        double[] samples = [.. Samples(signal).Take(240 + steps)];
        Array.ForEach(samples[..240], chart.Add);
        bench.Show(screen);
        return Compare(bench, probe, steps, step => chart.Add(samples[240 + step]));
    }

    private (long Ours, long Plain) Compare(Bench bench, FlickerProbe probe, int steps, Action<int> change)
    {
        var rival = new PlainDifference(bench.Glass.Panel);
        rival.Cost(bench.Glass.Capture());
        (long ours, long plain) = (0, 0);
        for (int step = 0; step < steps; step++)
        {
            change(step);
            ours += step % 100 == 20 ? probe.AssertSteady(bench.Display.Flush) : bench.Flush();
            plain += rival.Cost(bench.Glass.Capture());
        }

        log.WriteLine($"Mean {(double)ours / steps:0.0}, plain difference {(double)plain / steps:0.0}.");
        return (ours, plain);
    }
}
