using System.Collections.Concurrent;
using System.Reflection;
using LcdBake.Export.Model;
using LcdBake.Generator;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Tool.Loading;

namespace LcdBake.Firmware.Tests.Support;

/// <summary>A project in both languages.</summary>
internal sealed record TestProject(Assembly Assembly, BakedProject Baked, Exported Export)
{
    /// <summary>Builds it once for both.</summary>
    public static TestProject Of(Project project)
    {
        ExportInput? input = null;
        project.Generator = new LcdBakeGenerator { OnCompiled = compiled => input = compiled };
        Assembly assembly = project.Build().Assembly;
        return new TestProject(assembly, new BakedProject(project.Name, assembly.GetTypes()), new Exported(input!));
    }

    public TestProject Only(string display) =>
        new(Assembly, new BakedProject(display, [Assembly.GetType(display, throwOnError: true)!]), Export.Only(display));
}

/// <summary>The projects that the tests export.</summary>
internal static class Projects
{
    private static readonly ConcurrentDictionary<string, Lazy<TestProject>> s_known = [];

    /// <summary>A sample, a display of the gallery, or the whole gallery.</summary>
    public static TestProject Named(string name) => Once(name, () =>
    {
        if (Directory.Exists(Repository.File("samples/" + name)))
        {
            var assembly = Assembly.Load(name);
            return new TestProject(assembly, new BakedProject(name, assembly.GetTypes()), Exported.OfSample(name));
        }

        if (name != "Gallery")
        {
            return Named("Gallery").Only(name);
        }

        using Project project = new Project(File.ReadAllText(Toolchain.Source("Gallery.cs")))
            .WithSampleFiles("fonts/heading.bdf", "Strings.resx", "Strings.de.resx", "Strings.ru.resx")
            .WithSampleFiles("art/leaf.png", "art/flame.png")
            .With("kerned.ttf", Generator.Tests.Fonts.FontOptionTests.Kerned);
        return TestProject.Of(project);
    });

    public static TestProject Compile(string source, string display) => Once(source, () =>
    {
        using var project = new Project(source);
        return TestProject.Of(project);
    }).Only(display);

    private static TestProject Once(string key, Func<TestProject> build) => s_known.GetOrAdd(key, _ => new(build)).Value;
}
