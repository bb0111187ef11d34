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
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe(display);
        LcdList list = test.Lcd.Main.List;
        list.Items = s_presets;
        test.Show();
        var rival = new PlainDifference(test.Glass.Panel);
        Press(LcdKey.Down, 13);

        (long Ours, long Plain)[] moves = [.. Press(LcdKey.Up, 13), .. Press(LcdKey.Down, 13)];
        (long Ours, long Plain)[] scrolls = Press(LcdKey.Down, 6);
        Assert.StartsWith(s_presets[6], test.Text[1], StringComparison.Ordinal);
        Press(LcdKey.Up, 13);
        scrolls = [.. scrolls, .. Press(LcdKey.Up, 6)];

        Log("A move", moves);
        Log("A scroll", scrolls);
        Assert.All(moves, cost => Assert.InRange(cost.Ours, 1, 80));
        Assert.All(scrolls, cost => Assert.InRange(cost.Ours, 1, 300));
        Assert.Equal(("Open a preset", "Enter opens, Back cancels"), (test.Text[0], test.Text[15]));
        Assert.StartsWith(s_presets[1], test.Text[2], StringComparison.Ordinal);

        (long, long)[] Press(LcdKey key, int times) =>
        [
            .. from step in Enumerable.Range(0, times)
               let cost = test.Display.Press(key) ? probe.AssertSteady(test.Display.Flush) : 0
               select (cost, rival.Cost(test.Glass.Capture())),
        ];
    }

    [Fact]
    public void A_long_list_scrolls_within_the_same_mean()
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("Files");
        LcdList list = test.Lcd.Main.List;
        list.Items = [.. Enumerable.Range(0, 500).Select(index => s_presets[index % s_presets.Length])];
        list.SelectedIndex = 13;
        test.Show();

        double mean = Enumerable.Range(0, 120).Average(_ => test.Display.Turn(1) ? probe.AssertSteady(test.Display.Flush) : 0);

        log.WriteLine($"Mean {mean:0.0}.");
        Assert.InRange(mean, 1, 300);
    }

    [Fact]
    public void A_pop_up_opens_and_closes_over_text()
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("Warning");
        LcdPopup popup = test.Lcd.Alarm;
        test.Show();
        var rival = new PlainDifference(test.Glass.Panel);
        Action[] steps = [() => test.Display.Open(popup), test.Display.Close];

        (long Ours, long Plain)[] costs =
            [.. steps.Concat(steps).Select(step => (probe.AssertSteady(step), rival.Cost(test.Glass.Capture())))];

        Log("The second time", costs[2..]);
        Assert.All(costs[2..], cost => Assert.InRange(cost.Ours, 1, 240));
        test.AssertShows(test.Blank().Text(0, 0, Scenarios.Paragraph));
    }

    [Fact]
    public void Upside_down_a_digit_and_a_screen_come_back_from_the_cache()
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("UpsideDown");
        test.Lcd.Main.Value = 21.5;
        test.Show();
        LcdFrame first = test.Glass.Capture();
        test.Lcd.Main.Value = 21.6;
        test.Flush();
        test.Show("Other");

        long back = test.Show();
        test.Lcd.Main.Value = 21.5;
        long digit = probe.AssertSteady(test.Display.Flush);

        log.WriteLine($"A digit {digit}, back {back}.");
        Assert.InRange(digit, 1, 5);
        Assert.InRange(back, 1, 8);
        Assert.Equal(first, test.Glass.Capture());
    }

    [Fact]
    public void A_sweeping_chart_gains_a_sample()
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("Charts");
        LcdChart chart = test.Lcd.Sweep.Chart;
        test.Show("Sweep");
        var rival = new PlainDifference(test.Glass.Panel);
        rival.Cost(test.Glass.Capture());
        List<(long Ours, long Plain)> costs = [];
        foreach (double sample in Samples(Signal.Walk).Take(300))
        {
            chart.Add(sample);
            costs.Add((probe.AssertSteady(test.Display.Flush), rival.Cost(test.Glass.Capture())));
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
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("Marquees");
        ((dynamic)test.Screen(screen)).Title = "Johann Sebastian Bach - Brandenburg Concerto No. 3 in G major, Allegro";
        test.Show(screen);

        (long ours, long plain) = Compare(test, probe, 100, _ => test.Display.Advance(TimeSpan.FromMilliseconds(250)));

        Assert.InRange(ours, 1, plain);
    }

    [Theory]
    [InlineData("Console", 110)]
    [InlineData("BakedConsole", 1000)]
    public void A_terminal_that_does_not_fill_the_panel_scrolls_between_two_windows(string display, int limit)
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe(display);
        LcdTerminal terminal = test.Lcd.Main.Log;
        string[] lines = Scenarios.Paragraph.Split('\n');
        test.Show();
        List<long> costs = [];
        for (int step = 0; step < 120; step++)
        {
            terminal.WriteLine(lines[step * 7 % lines.Length]);
            costs.Add(step % 8 == 0 ? probe.AssertSteady(test.Display.Flush) : test.Flush());
        }

        log.WriteLine($"Mean {costs[20..].Average():0.0}.");
        Assert.InRange(costs[20..].Average(), 1, limit);
    }

    [Fact]
    public void A_terminal_that_scrolled_while_it_was_hidden_costs_only_its_new_lines()
    {
        (TestDisplay test, _) = Scenarios.Probe("WholeConsole");
        LcdTerminal terminal = test.Lcd.Whole.Log;
        terminal.WriteLine(Scenarios.Paragraph);
        test.Show("Whole");
        test.Show();

        terminal.WriteLine("Burner off");
        terminal.WriteLine("Pump off");

        Assert.InRange(test.Show("Whole"), 1, 70);
        Assert.Equal([.. Scenarios.Paragraph.Split('\n')[2..], "Burner off", "Pump off"], test.Text);
    }

    [Fact]
    public void The_attribute_page_is_written_when_something_first_blinks()
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("Blinker");
        Assert.InRange(test.Show(), 480, 520);

        test.Lcd.Main.Overload = true;
        Assert.InRange(probe.AssertSteady(test.Display.Flush), 480, 500);
        test.AssertShows(test.Blank().Text(0, 3, "0".PadLeft(test.Text[3].Length)));
        test.Glass.Advance(TimeSpan.FromMilliseconds(500));
        test.AssertShows(test.Blank());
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
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("Charts");
        LcdChart chart = ((dynamic)test.Screen(screen)).Chart;
        double[] samples = [.. Samples(signal).Take(240 + steps)];
        Array.ForEach(samples[..240], chart.Add);
        test.Show(screen);
        return Compare(test, probe, steps, step => chart.Add(samples[240 + step]));
    }

    private (long Ours, long Plain) Compare(TestDisplay test, FlickerProbe probe, int steps, Action<int> change)
    {
        var rival = new PlainDifference(test.Glass.Panel);
        rival.Cost(test.Glass.Capture());
        (long ours, long plain) = (0, 0);
        for (int step = 0; step < steps; step++)
        {
            change(step);
            ours += step % 100 == 20 ? probe.AssertSteady(test.Display.Flush) : test.Flush();
            plain += rival.Cost(test.Glass.Capture());
        }

        log.WriteLine($"Mean {(double)ours / steps:0.0}, plain difference {(double)plain / steps:0.0}.");
        return (ours, plain);
    }
}
