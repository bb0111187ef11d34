using System.Globalization;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Model;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>
/// Random input leads to the same dots, values, callbacks and settings. For more, set LCDBAKE_FIRMWARE_RUNS to a multiple.
/// </summary>
public sealed class SameInputTests
{
    /// <summary>Half of them have one knob.</summary>
    private const int DisplaysARun = 8;

    private static readonly int s_runs =
        int.Parse(Environment.GetEnvironmentVariable("LCDBAKE_FIRMWARE_RUNS") ?? "1", CultureInfo.InvariantCulture);

    private static readonly int[] s_seeds = [.. Enumerable.Range(RandomDisplay.FirstInstrument, DisplaysARun * s_runs)];

    private static readonly Lazy<TestProject> s_displays = new(() =>
    {
        using Project project = RandomDisplay.CreateProject(s_seeds.Select(seed => new RandomDisplay(seed)));
        return TestProject.Of(project);
    });

    public static TheoryData<int> Seeds => [.. s_seeds];

    public static IEnumerable<object[]> Variants =>
        from seed in Enumerable.Range(0, s_runs)
        from isKnob in new[] { true, false }
        select new object[] { isKnob, seed };

    [NeedsProgramTheory("gcc")]
    [MemberData(nameof(Seeds))]
    public void A_random_instrument_does_the_same_in_c(int seed)
    {
        var comparison = new Comparison(s_displays.Value.Only(new RandomDisplay(seed).Name), seed) { HasLimits = seed % 3 == 1 };

        Assert.All(comparison.Header.Warnings, warning => Assert.Matches(@"C has no \[Terminal\]|blinks only while", warning));
        comparison.Run(flushes: 100);
    }

    [NeedsProgramTheory("gcc")]
    [MemberData(nameof(Variants))]
    public void Every_control_and_setting_does_the_same_in_c(bool isKnob, int seed)
    {
        var comparison = new Comparison(Controls(isKnob, isBaked: isKnob == (seed % 2 == 1)), seed);

        Assert.Empty(comparison.Header.Warnings);
        comparison.Run(flushes: 500);
    }

    [NeedsProgramFact("avr-gcc")]
    public void An_avr_does_the_same_too() => new Comparison(Controls(isKnob: true, isBaked: false), seed: 0).Run(flushes: 80, onAvr: true);

    internal static TestProject Controls(bool isKnob, bool isBaked) => Projects.Compile(
        File.ReadAllText(Toolchain.Source("Controls.cs"))
            .Replace("LcdInput.Knob", isKnob ? "LcdInput.Knob" : "LcdInput.Keys", StringComparison.Ordinal)
            .Replace("/*FONT*/", isBaked ? ", Font = nameof(Narrow)" : "", StringComparison.Ordinal),
        "Controls");
}
