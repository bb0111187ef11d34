using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using Xunit.Abstractions;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>Pictures around the limit of the codes, on displays whose graphic RAM holds other pages meanwhile.</summary>
public sealed class OutgrowingTests(ITestOutputHelper log)
{
    [Theory]
    [InlineData("One", false)]
    [InlineData("Two", false)]
    [InlineData("Two", true)]
    public void A_screen_that_outgrows_its_tiles_stays_right_and_does_not_flicker(string screen, bool conservative)
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("Plots");
        test.Display.Conservative = conservative;
        Scenarios.Scribble(PlotOf(test, "One"), 6, 200, seed: 1);
        Scenarios.Scribble(PlotOf(test, "Two"), 6, 200, seed: 2);
        test.Show("One");
        test.Show("Two");
        Assert.InRange(test.Show("One"), 1, 8);
        test.Show(screen);
        Assert.Equal(DisplayMode.Text, test.Glass.Registers.DisplayMode);

        Scenarios.Scribble(PlotOf(test, screen), 6, 300, seed: screen == "One" ? 1 : 2);
        long cost = probe.AssertSteady(test.Display.Flush);

        // A graphic page, the codes that it replaces, and perhaps a text page and a block that have to move out of it first.
        log.WriteLine($"{cost} writes.");
        Assert.InRange(cost, 5120, 5120 + 640 + (screen == "One" ? 0 : 640 + 2048));
        AssertShows(test, screen);
        foreach (string next in new[] { "Two", "One", "Two", "One" })
        {
            Assert.False(probe.Watch(() => test.Show(next)).HasGarbage);
            AssertShows(test, next);
        }
    }

    [Theory]
    [InlineData("Plots", 6, 245)]
    [InlineData("PlotWithRom", 8, 128)]
    public void Tiles_that_fill_the_codes_change_without_a_flicker(string display, int cellWidth, int codes)
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe(display);
        LcdCanvas plot = PlotOf(test, "One");
        var random = new Random(3);
        int columns = plot.Width / cellWidth;
        test.Show("One");
        for (int step = 0; step < 6; step++)
        {
            // Each pattern is shown in several cells, so that its tile cannot simply be rewritten. Some cells keep theirs.
            int patterns = codes - (step % 3);
            for (int cell = 0; cell < 400; cell++)
            {
                var dots = new Random((cell < patterns ? cell : random.Next(patterns)) + (step * 100));
                for (int dot = 0; dot < cellWidth * 8; dot++)
                {
                    plot[(cell % columns * cellWidth) + (dot % cellWidth), (cell / columns * 8) + (dot / cellWidth)] = dots.Next(2) == 0;
                }
            }

            probe.AssertSteady(test.Display.Flush);
            AssertShows(test, "One");
        }
    }

    [Fact]
    public void A_plot_that_costs_more_in_tiles_moves_to_the_graphic_layer()
    {
        (TestDisplay test, FlickerProbe probe) = Scenarios.Probe("Plots");
        LcdCanvas plot = PlotOf(test, "One");
        var random = new Random(4);
        Scenarios.Scribble(plot, 6, 200, seed: 1);
        test.Show("One");
        long[] costs =
        [
            .. Enumerable.Range(0, 40).Select(step =>
            {
                Enumerable.Range(0, 240).ToList().ForEach(x => plot[x, 3] = random.Next(2) == 0);
                return probe.AssertSteady(test.Display.Flush);
            }),
        ];

        Assert.Single(costs, cost => cost > 5120);
        Assert.InRange(costs[^1], 1, 45);
        AssertShows(test, "One");
    }

    [Theory]
    [InlineData("Plots", 6, "Text Underlined")]
    [InlineData("PlotWithRom", 8, "Text")]
    public void A_letter_has_one_shape_on_a_chip_whose_ROM_is_not_our_font(string display, int cellWidth, string others)
    {
        byte[] rom = new byte[1024];
        new Random(5).NextBytes(rom.AsSpan(8));
        var test = new TestDisplay(Scenarios.Named(display), new LcdEmulatorOptions { RomDump = rom });
        HashSet<string> shapes = [];
        foreach (int cells in new[] { 0, 100, 200, 400 })
        {
            Scenarios.Scribble(PlotOf(test, "One"), cellWidth, cells, seed: 1);
            foreach (string screen in others.Split(' ').Append("One"))
            {
                test.Show(screen);
                LcdFrame frame = test.Glass.Capture();
                shapes.Add(Dots.Art(7 * cellWidth, 7, (x, y) => frame[x, y]));
                Assert.StartsWith("Channel", test.Text[0], StringComparison.Ordinal);
            }
        }

        Assert.Single(shapes);
    }

    [Fact]
    public void A_reserved_area_that_can_hold_text_keeps_the_ROM_on()
    {
        (TestDisplay test, _) = Scenarios.Probe("PlotBesideOwnText");
        test.Show("One");

        test.Display.Controller.WriteBlock(0x1600, [0x2F, 0x2B, .. new byte[478]]);
        test.Display.Controller.SetTextHome(0x1600);

        test.AssertShows(test.Blank().Text(0, 0, "OK"));
    }

    private static LcdCanvas PlotOf(TestDisplay test, string screen) => ((dynamic)test.Screen(screen)).Plot;

    private static void AssertShows(TestDisplay test, string screen)
    {
        (LcdCanvas plot, string title) = (PlotOf(test, screen), $"Channel {screen.ToLowerInvariant()}");
        test.AssertShows(test.Blank().Text(0, 0, title).Paint(0, 8, plot.Width, plot.Height, (x, y) => plot[x, y]));
        Assert.Equal(title, test.Text[0]);
    }
}
