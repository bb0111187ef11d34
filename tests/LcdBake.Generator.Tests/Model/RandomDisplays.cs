using System.Globalization;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>The random displays, compiled once for all tests. Set LCDBAKE_MODEL_DISPLAYS for a longer run.</summary>
internal static class RandomDisplays
{
    private static readonly Lazy<Build> s_build = new(() =>
    {
        Build build = Compile(Seeds.Concat(InstrumentSeeds).Select(seed => new RandomDisplay(seed)));
        _ = build.Assembly;
        return build;
    });

    public static IEnumerable<int> Seeds => Enumerable.Range(0, Count);

    public static IEnumerable<int> InstrumentSeeds => Enumerable.Range(RandomDisplay.FirstInstrument, Count / 4);

    public static Build Build => s_build.Value;

    private static int Count =>
        int.Parse(Environment.GetEnvironmentVariable("LCDBAKE_MODEL_DISPLAYS") ?? "48", CultureInfo.InvariantCulture);

    public static Build Compile(params IEnumerable<RandomDisplay> displays)
    {
        using Project project = RandomDisplay.CreateProject(displays);
        return project.Build();
    }
}
