using System.Collections.Concurrent;
using System.Reflection;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Tool.Loading;

namespace LcdBake.Firmware.Tests.Support;

/// <summary>The projects that the tests export.</summary>
internal static class Projects
{
    private static readonly Lazy<Assembly> s_gallery = new(() =>
    {
        using Project project = new Project(File.ReadAllText(Toolchain.Source("Gallery.cs")))
            .WithSampleFiles("fonts/heading.bdf", "Strings.resx", "Strings.de.resx", "Strings.ru.resx")
            .With("kerned.ttf", Generator.Tests.Fonts.FontOptionTests.Kerned);
        return project.Build().Assembly;
    });

    private static readonly ConcurrentDictionary<string, Lazy<Assembly>> s_compiled = [];

    public static Assembly Gallery => s_gallery.Value;

    /// <summary>A sample, a display of the gallery, or the whole gallery.</summary>
    public static BakedProject Named(string name) =>
        name == nameof(Gallery) ? new BakedProject(name, Gallery.GetTypes())
        : File.Exists(SamplePath(name)) ? new BakedProject(name, Assembly.Load(name).GetTypes())
        : Of(Gallery, name);

    public static string SamplePath(string name) => Path.Combine(AppContext.BaseDirectory, name + ".dll");

    /// <summary>One display of an assembly.</summary>
    public static BakedProject Of(Assembly assembly, string display) => new(display, [assembly.GetType(display, throwOnError: true)!]);

    public static BakedProject Compile(string source, string display) => Of(
        s_compiled.GetOrAdd(source, _ => new(() =>
        {
            using var project = new Project(source);
            return project.Build().Assembly;
        })).Value,
        display);
}
