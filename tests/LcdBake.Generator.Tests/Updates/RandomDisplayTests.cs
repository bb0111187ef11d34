using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Model;
using Xunit.Abstractions;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>The rules that hold for every display, tried on the random ones.</summary>
public sealed class RandomDisplayTests(ITestOutputHelper log)
{
    private const int Steps = 60;

    /// <summary>A frame after every write is slow, so only a longer run watches all steps.</summary>
    private static readonly int s_watchedSteps = Environment.GetEnvironmentVariable("LCDBAKE_MODEL_DISPLAYS") is null ? 20 : Steps;

    [Fact]
    public void No_flush_flickers_and_no_change_of_screen_shows_garbage()
    {
        List<string> failures = [];
        int worst = 0;
        string code = RandomDisplays.Build.GeneratedCode;
        Assert.All(["OverlayText", "OverlayCharacterOffsets"], plan => Assert.Contains(plan, code, StringComparison.Ordinal));
        foreach (int seed in RandomDisplays.Seeds)
        {
            var display = new RandomDisplay(seed);
            (TestDisplay test, FlickerProbe probe) = Scenarios.Probe(TypeOf(display), new LcdEmulatorOptions { Seed = seed });
            var model = new ModelRun(display, test);
            test.Display.Conservative = seed % 8 == 5;
            test.Display.Initialize();
            foreach (int step in ModelRun.Steps(seed, s_watchedSteps))
            {
                // Both phases of what the chip blinks.
                test.Glass.Advance(TimeSpan.FromMilliseconds(500));
                RandomLayer? before = model.Screen;
                Flicker flicker = probe.Watch(() => model.Step(step));
                worst = Math.Max(worst, model.Screen == before ? flicker.WrongWrites : 0);
                if (model.Screen == before ? flicker.WrongWrites > FlickerProbe.Allowed : flicker.HasGarbage)
                {
                    failures.Add($"Step {step}, from {before?.Class} to {model.Screen!.Class}: {flicker}");
                }
            }
        }

        log.WriteLine($"A steady dot was wrong for at most {worst} writes.");
        Assert.True(failures.Count == 0, string.Join('\n', failures));
    }

    [Fact]
    public void A_first_show_costs_at_most_1_point_2_times_all_tiles()
    {
        List<string> failures = [];
        List<(double Ratio, int Distinct)> shows = [];
        foreach (int seed in RandomDisplays.Seeds)
        {
            var display = new RandomDisplay(seed);
            var test = new TestDisplay(TypeOf(display), new LcdEmulatorOptions { Seed = seed });
            LcdPanel panel = test.Glass.Panel;
            bool ramAllows = panel.HalfRam / 2048 * 2048 >= (panel.Columns * (panel.HalfHeight + panel.HalfRows)) + 2048;
            var model = new ModelRun(display, test);
            HashSet<RandomLayer> seen = [];
            foreach (int step in ramAllows ? ModelRun.Steps(seed, Steps) : [])
            {
                long cost = test.Cost(() => model.Step(step));
                if (seen.Add(model.Screen!) && AllTiles.Of(test.Glass) is { FitsCodes: true } tiles)
                {
                    // What blinks by the chip takes a second byte for each cell.
                    cost -= test.Glass.Registers.Merge == LayerMerge.Attribute ? tiles.Cells : 0;
                    shows.Add(((double)cost / tiles.Writes, tiles.Distinct));
                    failures.AddRange(cost > tiles.Limit ? [$"Step {step}, {model.Screen!.Class}: {cost} writes for {tiles}"] : []);
                }
            }
        }

        log.WriteLine($"{shows.Count} first shows: mean {shows.Average(show => show.Ratio):0.00}, most {shows.Max().Ratio:0.00}.");
        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.Contains(shows, show => show.Distinct > 128);
    }

    [Fact]
    public void A_conservative_display_is_right_on_a_chip_that_breaks_every_assumption()
    {
        foreach (int seed in RandomDisplays.Seeds.Where(seed => seed % 3 == 1 || seed % 12 == 0))
        {
            var display = new RandomDisplay(seed);
            var test = new TestDisplay(TypeOf(display), new LcdEmulatorOptions { Seed = seed }, glass => new FussyChip(glass, Defects.All));
            var model = new ModelRun(display, test);
            test.Display.Conservative = true;
            foreach (int step in ModelRun.Steps(seed, Steps / 3))
            {
                model.Step(step);
                model.AssertPicture($"Step {step}");
            }
        }
    }

    private static Type TypeOf(RandomDisplay display) => RandomDisplays.Build.Assembly.GetType(display.Name, throwOnError: true)!;
}
