using System.Globalization;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Model;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>For a longer run, set LCDBAKE_FIRMWARE_RUNS to a multiple.</summary>
public sealed class SameDotsTests
{
    /// <summary>The first 16 have every cell width, scan and rotation.</summary>
    private const int DisplaysARun = 16;

    private static readonly int s_runs =
        int.Parse(Environment.GetEnvironmentVariable("LCDBAKE_FIRMWARE_RUNS") ?? "1", CultureInfo.InvariantCulture);

    private static readonly Lazy<TestProject> s_displays = new(() =>
    {
        using Project project =
            RandomDisplay.CreateProject(Enumerable.Range(0, DisplaysARun * s_runs).Select(seed => new RandomDisplay(seed)));
        return TestProject.Of(project);
    });

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, DisplaysARun * s_runs)];

    public static IEnumerable<object[]> Displays =>
        from name in new[] { "Thermostat", "Instrument", "Player", "Terminal", "Formats", "Texts", "Editors", "Plots", "Dials" }
        from seed in Enumerable.Range(0, s_runs)
        select new object[] { name, seed };

    [NeedsProgramTheory("gcc")]
    [MemberData(nameof(Seeds))]
    public void A_random_display_has_the_same_dots_in_c_after_every_flush(int seed)
    {
        var comparison = new Comparison(s_displays.Value.Only(new RandomDisplay(seed).Name), seed) { HasLimits = seed % 3 == 1 };

        Assert.All(comparison.Header.Warnings, warning => Assert.Matches("blinks only while", warning));
        comparison.Run(flushes: 50);
    }

    [NeedsProgramTheory("gcc")]
    [MemberData(nameof(Displays))]
    public void The_samples_and_every_format_font_and_editor_have_the_same_dots_in_c(string name, int seed)
    {
        var comparison = new Comparison(Projects.Named(name), seed);

        Assert.Empty(comparison.Header.Warnings);
        comparison.Run(flushes: name == "Editors" ? 400 : 100);
    }

    [NeedsProgramTheory("avr-gcc")]
    [InlineData("Formats", 60)]
    [InlineData("Texts", 30)]
    [InlineData("Editors", 150)]
    [InlineData("Player", 40)]
    [InlineData("Plots", 20)]
    [InlineData("Dials", 40)]
    public void An_avr_gives_the_same_dots_too(string name, int flushes) =>
        new Comparison(Projects.Named(name), seed: 0).Run(flushes, onAvr: true);
}
