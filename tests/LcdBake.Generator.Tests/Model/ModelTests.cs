using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Xunit.Abstractions;

namespace LcdBake.Generator.Tests.Model;

public sealed class ModelTests(ITestOutputHelper log)
{
    private const int Steps = 60;

    /// <summary>Set LCDBAKE_MODEL_DISPLAYS for a longer run.</summary>
    private static readonly int s_displays =
        int.Parse(Environment.GetEnvironmentVariable("LCDBAKE_MODEL_DISPLAYS") ?? "48", CultureInfo.InvariantCulture);

    [Fact]
    public void Random_displays_always_match_a_plain_rendering_and_cost_less_than_a_plain_difference()
    {
        using var project = new Project(
            "public static partial class Fonts { [Font(Scale = 2, Advance = 12)] public static partial BakedFont Large { get; } }");
        RandomDisplay[] displays = [.. Enumerable.Range(0, s_displays).Select(seed => new RandomDisplay(seed, project))];
        project.Sources.AddRange(displays.Select(display => display.Source));
        Build build = project.Build();
        Assert.All(
            ["SpareCharacterOffsets", "TilesAreScarce", "ExternalCharacters", "Attributes ="],
            plan => Assert.Contains(plan, build.GeneratedCode, StringComparison.Ordinal));

        (long Ours, long Plain)[] costs =
            [.. displays.Select((display, seed) => Run(display, build.Connect(display.Name, seed), new Random(seed)))];

        (long ours, long plain) = (costs.Sum(cost => cost.Ours), costs.Sum(cost => cost.Plain));
        log.WriteLine($"ours {ours}, plain difference {plain}");
        Assert.InRange(ours, 1, plain - 1);
    }

    private static (long Ours, long Plain) Run(RandomDisplay display, Bench bench, Random random)
    {
        byte[] reserved = [.. display.Reserved.Select(bench.Glass.Peek)];
        var rival = new PlainDifference(bench.Glass.Panel);
        long plain = 0;
        int current = 0;
        bench.Display.Initialize();
        for (int step = 0; step < Steps; step++)
        {
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                int index = random.Next(4) == 0 ? random.Next(display.Screens.Length) : current;
                Widget[] live = [.. display.Screens[index].Where(widget => widget.Change is not null)];
                live.ElementAtOrDefault(random.Next(live.Length))?.Change!(bench.Screen($"S{index}"), random);
            }

            if (step == 0 || random.Next(6) == 0)
            {
                current = random.Next(display.Screens.Length);
                bench.Show($"S{current}");
            }
            else
            {
                bench.Flush();
            }

            string context = $"{display.Name}, screen {current}, step {step}:\n{display.Source}";
            AssertPicture(bench, display.Screens[current], context);
            plain += rival.Cost(bench.Glass.Capture());
            if (display.Screens[current].Exists(widget => widget.Blinks))
            {
                bench.Glass.Advance(TimeSpan.FromMilliseconds(500));
                AssertPicture(bench, display.Screens[current].Where(widget => !widget.Blinks), context);
                bench.Glass.Advance(TimeSpan.FromMilliseconds(500));
            }

            Assert.Equal(0, bench.Flush());
        }

        Assert.Equal(reserved, display.Reserved.Select(bench.Glass.Peek));
        return (bench.Glass.Writes, plain);
    }

    private static void AssertPicture(Bench bench, IEnumerable<Widget> widgets, string context)
    {
        Sketch expected = bench.Sketch();
        foreach (Widget widget in widgets)
        {
            widget.Draw(expected, bench);
        }

        bench.AssertShows(expected, context);
    }
}
