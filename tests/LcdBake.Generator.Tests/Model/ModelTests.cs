using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Xunit.Abstractions;

namespace LcdBake.Generator.Tests.Model;

public sealed class ModelTests(ITestOutputHelper log)
{
    private const int Steps = 60;

    private static readonly string[] s_features =
    [
        "SpareCharacterOffsets", "ExternalCharacters", "Attributes =", "Rotate90", "Rotate180", "Rotate270", "Elements.Window",
        "Elements.Include",
        "Elements.List", "Elements.Chart", "Elements.Bars", "Elements.Animation", "Scrolls = true", "opaque: true", "ownsCells: true",
        "ownsCells: false", ".InvertWhen", "MenuItems.Action", "MenuItems.Link", "MenuItems.Choice", "MenuItems.Text", "MenuItems.Number",
        "MenuItems.TimeOfDay", "Elements.Table", "origin: ", "Pace = ", "Padding = ", "AutoRange = ", "Labels = ", "Series = 3",
        "LcdInput.Knob", "Controls.Field", "Controls.Button", "MenuItems.Items", "back: ", "endMark: ", ".Immediate()", ".ReadOnly()",
        ".EnabledWhen", ".IsNot(", ".StartsAs(", ".SavedAsNumber", ".SavedAsMember", ".SavedAsText", ".SavedAsMoment", "timeout: 500",
    ];

    [Fact]
    public void Random_displays_always_match_a_plain_rendering_and_cost_less_than_a_plain_difference()
    {
        Build build = RandomDisplays.Build;
        string code = build.GeneratedCode;
        Assert.All(s_features, feature => Assert.Contains(feature, code, StringComparison.Ordinal));

        (long Ours, long Plain)[] costs =
        [
            .. from seed in RandomDisplays.Seeds.Concat(RandomDisplays.InstrumentSeeds)
               let steps = ModelRun.Steps(seed, seed < RandomDisplay.FirstInstrument ? Steps : 3 * Steps)
               select RunOrShrink(new ModelCase(seed, [], steps), build),
        ];

        (long ours, long plain) = (costs.Sum(cost => cost.Ours), costs.Sum(cost => cost.Plain));
        log.WriteLine($"ours {ours}, plain difference {plain}");
        Assert.InRange(ours, 1, plain - 1);
    }

    [Fact]
    public void A_failing_case_shrinks_to_the_widget_and_the_steps_that_cause_it()
    {
        int seed = RandomDisplays.Seeds.First(each => new RandomDisplay(each) is { WidgetCount: > 20 } display && HasList(display));
        var failing = new ModelCase(seed, [], ModelRun.Steps(0, Steps));

        ModelCase smallest =
            Shrinker.Shrink(failing, each => HasList(each.CreateDisplay()) && each.Steps.Contains(7) && each.Steps.Contains(40));

        Assert.Equal([7, 40], smallest.Steps);
        Assert.StartsWith(
            "List(", Assert.Single(smallest.CreateDisplay().Layers.SelectMany(layer => layer.Widgets)).Attribute, StringComparison.Ordinal);

        static bool HasList(RandomDisplay display) => display.Source.Contains("[List(", StringComparison.Ordinal);
    }

    private static (long Ours, long Plain) RunOrShrink(ModelCase run, Build build)
    {
        try
        {
            return Run(run, build);
        }
        catch (Exception original)
        {
            Dictionary<string, Build> builds = new() { [""] = build };
            Exception last = original;
            ModelCase smallest = Shrinker.Shrink(run, each =>
            {
                string key = string.Join(',', each.Without);
                builds[key] = builds.GetValueOrDefault(key) ?? RandomDisplays.Compile(each.CreateDisplay());
                Exception? failure = Record.Exception(() => Run(each, builds[key]));
                last = failure ?? last;
                return failure is not null;
            });
            throw new InvalidOperationException(
                string.Create(CultureInfo.InvariantCulture, $"The smallest failing case is {smallest}"), last);
        }
    }

    private static (long Ours, long Plain) Run(ModelCase run, Build build)
    {
        RandomDisplay display = run.CreateDisplay();
        TestDisplay test = build.Connect(display.Name, run.Seed);
        var model = new ModelRun(display, test);
        byte[] reserved = [.. display.Reserved.Select(test.Glass.Peek)];
        var rival = new PlainDifference(test.Glass.Panel);
        long plain = 0;
        test.Display.Initialize();
        foreach (int step in run.Steps)
        {
            model.Step(step);
            model.AssertPicture($"Step {step}, on {model.Screen!.Class}.");
            plain += rival.Cost(test.Glass.Capture());
            Assert.Equal(0, test.Flush());
        }

        Assert.Equal(reserved, display.Reserved.Select(test.Glass.Peek));
        return (test.Glass.Writes, plain);
    }
}
