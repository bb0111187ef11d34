using System.Collections.Concurrent;
using LcdBake.Tool.Building;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Tests.Support;

/// <summary>Projects that were built with the tests: the samples, and each namespace under Fixtures.</summary>
internal static class Projects
{
    private static readonly ConcurrentDictionary<string, Lazy<Exported>> s_exports = [];

    public static Exported Export(string name) => s_exports.GetOrAdd(name, _ => new(() =>
        Repository.File($"tests/LcdBake.Tool.Tests/Fixtures/{name}.cs") is var fixture && File.Exists(fixture)
            ? Exported.Of(name, [fixture], Repository.File("samples/Thermostat"))
            : Exported.OfSample(name))).Value;

    public static T Use<T>(string name, Func<BakedProject, T> job)
    {
        Type[] types = [.. typeof(Projects).Assembly.GetTypes().Where(type => type.Namespace == $"LcdBake.Tool.Tests.Fixtures.{name}")];
        return types.Length > 0
            ? job(new BakedProject(name, types))
            : BakedProject.Use(new BuildOutput(Path.Combine(AppContext.BaseDirectory, name + ".dll"), []), job);
    }
}
