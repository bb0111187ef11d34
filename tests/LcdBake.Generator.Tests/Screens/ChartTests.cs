using System.Globalization;
using LcdBake.Elements;
using LcdBake.Elements.Charts;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Screens;

public sealed class ChartTests
{
    private static readonly Lazy<Build> s_build = new(() =>
    {
        using var project = new Project("""
            [Lcd(128, 64, CellWidth = 6)] public partial class Display
            {
                [Screen] public partial class LinesScreen
                {
                    [Chart(Width = 16, Height = 5, Max = 4, Series = 3, Sweep = true)] public partial LcdChart Chart { get; }
                }

                [Screen] public partial class AreaScreen
                {
                    [Chart(Width = 8, Height = 5, Max = 4, Series = 2, Style = ChartStyle.Area)] public partial LcdChart Chart { get; }
                }

                [Screen] public partial class AxisScreen
                {
                    [Chart(Y = 5, Height = 40, Max = 1, Axis = true, Grid = true, Format = "0.0")] public partial LcdChart Chart { get; }
                }

                [Screen] public partial class AutoScreen { [Chart(AutoRange = true)] public partial LcdChart Chart { get; } }
                [Screen] public partial class PinnedScreen { [Chart(AutoRange = true, Min = 0)] public partial LcdChart Chart { get; } }
            }
            """);
        return project.Build();
    });

    [Fact]
    public void Three_series_are_solid_dotted_and_dashed()
    {
        (TestDisplay test, LcdChart chart) = Show("Lines");

        for (int sample = 0; sample < 12; sample++)
        {
            chart.Add(4, 2, 0);
        }

        AssertArt(test, "############ ............ #.#.#.#.#.#. ............ #####...####");
    }

    [Fact]
    public void A_curve_stays_in_place_while_another_series_gets_samples()
    {
        (TestDisplay test, LcdChart chart) = Show("Lines");

        chart.SetSeries(0, [0, 3, 3, 0]);
        chart.SetSeries(2, [4]);
        chart.Add(double.NaN, 4);
        chart.SetSeries(2, []);

        AssertArt(test, "#............... .....######..... ...##......##... .##..........##. #..............#");
    }

    [Fact]
    public void A_curve_of_many_values_keeps_its_spike()
    {
        (TestDisplay test, LcdChart chart) = Show("Lines");

        chart.SetSeries(0, [.. Enumerable.Range(0, 1600).Select(index => index == 333 ? 4.0 : 0)]);

        AssertArt(test, "...#............ ...##........... ...##........... ...##........... ###.############");
    }

    [Fact]
    public void A_line_is_light_where_it_crosses_an_area()
    {
        (TestDisplay test, LcdChart chart) = Show("Area");

        for (int sample = 0; sample < 8; sample++)
        {
            chart.Add(sample < 4 ? 3 : 0, 2);
        }

        AssertArt(test, "........ ####.... .#.##.#. ####.... ########");
    }

    [Fact]
    public void A_new_range_draws_the_samples_again_also_those_that_were_outside_the_old_one()
    {
        (TestDisplay test, LcdChart chart) = Show("Lines");
        chart.Add(8);
        chart.Add(8);
        test.Flush();

        chart.SetRange(0, 16);

        AssertArt(test, ".. .. ##");
        Assert.Equal((0, 16), (chart.Min, chart.Max));
    }

    [Fact]
    public void An_axis_follows_the_range_and_the_culture()
    {
        (TestDisplay test, LcdChart chart) = Show("Axis");
        Assert.Equal(128 - 21, chart.Capacity);
        test.AssertShows(Axis(test, (0, "0.0"), (16, "0.5"), (32, "1.0")));

        chart.SetRange(0.9, 7.3);
        test.Display.Culture = CultureInfo.GetCultureInfo("de");
        test.Flush();
        test.AssertShows(Axis(test, (0, "0,9"), (32, "7,3")));

        chart.SetRange(-0.5, 5.9);
        test.Flush();
        test.AssertShows(Axis(test, (3, "0,0"), (28, "5,0")));
    }

    [Fact]
    public void Ticks_are_round_and_in_range_at_any_size()
    {
        var random = new Random(1);
        for (int round = 0; round < 2000; round++)
        {
            double span = Math.Pow(10, (random.NextDouble() * 40) - 20);
            double min = span * ((random.NextDouble() * 20) - 10);
            var layout = new ChartLayout(new(0, 0, 100, 80), new ValueScale(0, 100), ChartStyle.Line, Sweeps: false);

            double[] ticks = [.. layout.TicksOf(new ValueScale(min, min + span)).Values()];

            Assert.InRange(ticks.Length, 2, layout.Intervals + 1);
            Assert.All(ticks, tick => Assert.InRange(tick, min, min + span));
            Assert.Matches(@"^[125]\.0+E", (ticks[1] - ticks[0]).ToString("E6", CultureInfo.InvariantCulture));
        }
    }

    [Theory]
    [InlineData(20, 0.5)]
    [InlineData(0, 3e-9)]
    [InlineData(101_325, 40)]
    [InlineData(-4e15, 1e12)]
    public void An_automatic_range_fits_noise_at_any_size_and_then_holds_still(double middle, double noise)
    {
        (_, LcdChart chart) = Show("Auto");
        var random = new Random(2);
        HashSet<(double, double)> later = [];

        for (int sample = 0; sample < 1000; sample++)
        {
            double value = middle + (noise * ((2 * random.NextDouble()) - 1));
            chart.Add(value);
            Assert.InRange(value, chart.Min, chart.Max);
            if (sample >= 50)
            {
                later.Add((chart.Min, chart.Max));
            }
        }

        Assert.Single(later);
        Assert.InRange(chart.Max - chart.Min, 2 * noise, 8 * noise);
    }

    [Fact]
    public void An_automatic_range_keeps_a_written_end_and_comes_back_after_a_spike()
    {
        (_, LcdChart chart) = Show("Pinned");

        chart.Add(42);
        Assert.Equal((0, 50), (chart.Min, chart.Max));
        chart.Add(double.PositiveInfinity);
        chart.Add(4000);
        Assert.Equal((0, 5000), (chart.Min, chart.Max));
        for (int sample = 0; sample < chart.Capacity + 16; sample++)
        {
            chart.Add(42);
        }

        Assert.Equal((0, 50), (chart.Min, chart.Max));
        chart.Clear();
        Assert.Equal((0, 100), (chart.Min, chart.Max));
    }

    [Fact]
    public void Bad_arguments_throw_and_change_nothing()
    {
        (TestDisplay test, LcdChart chart) = Show("Area");

        Assert.Contains("Series = 3", Assert.Throws<InvalidOperationException>(() => chart.Add(1, 2, 3)).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(() => chart.SetSeries(2, [1]));
        Assert.Throws<ArgumentNullException>(() => chart.SetSeries(0, null!));
        Assert.Throws<ArgumentOutOfRangeException>(() => chart.SetRange(1, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => chart.SetRange(double.NaN, 1));

        Assert.Equal(0, test.Flush());
    }

    private static (TestDisplay Test, LcdChart Chart) Show(string screen)
    {
        TestDisplay test = s_build.Value.Connect();
        test.Show(screen);
        return (test, ((dynamic)test.Screen(screen)).Chart);
    }

    private static void AssertArt(TestDisplay test, string art)
    {
        test.Flush();
        test.AssertShows(test.Blank().Art(0, 0, art));
    }

    /// <summary>The plot is 33 dots high, from y = 8, and starts after three cells, a gap and the ticks.</summary>
    private static ExpectedPicture Axis(TestDisplay test, params (int Level, string Label)[] ticks)
    {
        ExpectedPicture picture = test.Blank().Fill(21, 8, 1, 33).Fill(21, 40, 107, 1);
        foreach ((int level, string label) in ticks)
        {
            ExpectedPicture text = test.Blank().Text(0, 0, label);
            picture.Fill(19, 40 - level, 2, 1)
                .Paint(21, 40 - level, 107, 1, (x, _) => x % 4 == 0 ? true : null)
                .Paint(0, 37 - level, 18, 8, (x, y) => text[x, y]);
        }

        return picture;
    }
}
