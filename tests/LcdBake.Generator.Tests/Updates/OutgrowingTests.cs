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
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("Plots");
        bench.Display.Conservative = conservative;
        Scenarios.Scribble(PlotOf(bench, "One"), 6, 200, seed: 1);
        Scenarios.Scribble(PlotOf(bench, "Two"), 6, 200, seed: 2);
        bench.Show("One");
        bench.Show("Two");
        Assert.InRange(bench.Show("One"), 1, 8);
        bench.Show(screen);
        Assert.Equal(DisplayMode.Text, bench.Glass.Registers.DisplayMode);

        Scenarios.Scribble(PlotOf(bench, screen), 6, 300, seed: screen == "One" ? 1 : 2);
        long cost = probe.AssertSteady(bench.Display.Flush);

        // A graphic page, the codes that it replaces, and perhaps a text page and a block that have to move out of it first.
        log.WriteLine($"{cost} writes.");
        Assert.InRange(cost, 5120, 5120 + 640 + (screen == "One" ? 0 : 640 + 2048));
        AssertShows(bench, screen);
        foreach (string next in new[] { "Two", "One", "Two", "One" })
        {
            Assert.False(probe.Watch(() => bench.Show(next)).HasGarbage);
            AssertShows(bench, next);
        }
    }

    [Theory]
    [InlineData("Plots", 6, 245)]
    [InlineData("PlotWithRom", 8, 128)]
    public void Tiles_that_fill_the_codes_change_without_a_flicker(string display, int cellWidth, int codes)
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe(display);
        LcdCanvas plot = PlotOf(bench, "One");
        var random = new Random(3);
        int columns = plot.Width / cellWidth;
        bench.Show("One");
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

            probe.AssertSteady(bench.Display.Flush);
            AssertShows(bench, "One");
        }
    }

    [Fact]
    public void A_plot_that_costs_more_in_tiles_moves_to_the_graphic_layer()
    {
        (Bench bench, FlickerProbe probe) = Scenarios.Probe("Plots");
        LcdCanvas plot = PlotOf(bench, "One");
        var random = new Random(4);
        Scenarios.Scribble(plot, 6, 200, seed: 1);
        bench.Show("One");
        long[] costs =
        [
            .. Enumerable.Range(0, 40).Select(step =>
            {
                Enumerable.Range(0, 240).ToList().ForEach(x => plot[x, 3] = random.Next(2) == 0);
                return probe.AssertSteady(bench.Display.Flush);
            }),
        ];

        Assert.Single(costs, cost => cost > 5120);
        Assert.InRange(costs[^1], 1, 45);
        AssertShows(bench, "One");
    }

    [Theory]
    [InlineData("Plots", 6, "Text Underlined")]
    [InlineData("PlotWithRom", 8, "Text")]
    public void A_letter_has_one_shape_on_a_chip_whose_ROM_is_not_our_font(string display, int cellWidth, string others)
    {
        byte[] rom = new byte[1024];
        new Random(5).NextBytes(rom.AsSpan(8));
        var bench = new Bench(Scenarios.Named(display), new LcdEmulatorOptions { RomDump = rom });
        HashSet<string> shapes = [];
        foreach (int cells in new[] { 0, 100, 200, 400 })
        {
            Scenarios.Scribble(PlotOf(bench, "One"), cellWidth, cells, seed: 1);
            foreach (string screen in others.Split(' ').Append("One"))
            {
                bench.Show(screen);
                LcdFrame frame = bench.Glass.Capture();
                shapes.Add(Dots.Art(7 * cellWidth, 7, (x, y) => frame[x, y]));
                Assert.StartsWith("Channel", bench.Text[0], StringComparison.Ordinal);
            }
        }

        Assert.Single(shapes);
    }

    [Fact]
    public void A_reserved_area_that_can_hold_text_keeps_the_ROM_on()
    {
        (Bench bench, _) = Scenarios.Probe("PlotBesideOwnText");
        bench.Show("One");

        bench.Display.Controller.WriteBlock(0x1600, [0x2F, 0x2B, .. new byte[478]]);
        bench.Display.Controller.SetTextHome(0x1600);

        bench.AssertShows(bench.Sketch().Text(0, 0, "OK"));
    }

    private static LcdCanvas PlotOf(Bench bench, string screen) => ((dynamic)bench.Screen(screen)).Plot;

    private static void AssertShows(Bench bench, string screen)
    {
        (LcdCanvas plot, string title) = (PlotOf(bench, screen), $"Channel {screen.ToLowerInvariant()}");
        bench.AssertShows(bench.Sketch().Text(0, 0, title).Paint(0, 8, plot.Width, plot.Height, (x, y) => plot[x, y]));
        Assert.Equal(title, bench.Text[0]);
    }
}
