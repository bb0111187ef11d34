using LcdBake.Elements.Gauges;
using LcdBake.Generator.Tests.Harness;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

public sealed class GaugeTests
{
    private const string Face = """
        ......#####......
        ....##..#..##....
        ...#....#....#...
        ..#...........#..
        .#.............#.
        .#.............#.
        #...............#
        #.......#.......#
        ###....###....###
        ........#........
        """;

    [Fact]
    public void The_needle_points_at_the_value_stops_at_the_ends_and_is_gone_for_null()
    {
        TestDisplay test = new OneScreen(Live: Property("Gauge(Width = 17, Height = 10, Min = -5, Max = 5, Ticks = 3)", "double?")).Show();
        test.AssertShows(test.Blank().Art(0, 0, Face));

        (double, int, int, int)[] needles = [(-9, -1, 0, 6), (0, 0, 1, 6), (2.5, 1, 1, 4), (1e99, 1, 0, 6), (double.NaN, 0, 0, 0)];
        foreach ((double value, int right, int up, int steps) in needles)
        {
            test.Lcd.Main.Value = value;
            test.Flush();
            ExpectedPicture expected = test.Blank().Art(0, 0, Face);
            for (int step = 0; step <= steps; step++)
            {
                expected.Fill(8 + (right * step), 8 - (up * step), 1, 1);
            }

            test.AssertShows(expected, $"{value}");
        }
    }

    [Fact]
    public void The_integer_sine_is_within_a_dot_on_the_largest_panel() => Assert.All(
        Enumerable.Range(-360, 901),
        angle => Assert.InRange(Dial.Sine(angle, 256) - (256 * Math.Sin(angle * Math.PI / 360)), -1, 1));

    [Fact]
    public void A_bar_grows_either_way_from_its_origin()
    {
        TestDisplay test = new OneScreen(Live: Property("Bar(X = 3, Width = 20, Height = 5, Min = -10, Max = 30, Origin = 0)", "double")
            + Property("Bar(X = 40, Width = 3, Height = 20, Min = -10, Max = 30, Origin = 0, Vertical = true)", "double", "Up")).Show();

        foreach ((double value, int from, int to) in new[] { (0, 5, 5), (10, 5, 10), (-4, 3, 5), (-99, 0, 5), (double.NaN, 5, 5) })
        {
            test.Lcd.Main.Value = test.Lcd.Main.Up = value;
            test.Flush();
            test.AssertShows(test.Blank().Fill(3 + from, 0, to - from, 5).Fill(40, 20 - to, 3, to - from), $"{value}");
        }
    }
}
