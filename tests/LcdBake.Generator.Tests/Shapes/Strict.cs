using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Generator.Tests.Shapes;

/// <summary>Projects with warnings as errors, XML docs and overflow checks on, and a small display to put in them.</summary>
internal static class Strict
{
    public const string Lcd = "[Lcd(80, 32)] ";

    /// <summary>The inside of a display that <see cref="AssertWorks"/> can drive.</summary>
    public const string Body = """
        {
            [Image("dot.pbm")] public static partial BakedImage Dot { get; }

            [Screen, Label("Hi"), Picture(nameof(Dot), Y = 16)]
            public partial class MainScreen { [Field(Row = 1, Columns = 4)] public partial int Level { get; set; } }
        }
        """;

    public const string Display = Lcd + "public partial class Display " + Body;

    /// <summary>The sources need no docs of their own. Generated members still do, as the pragma does not reach their files.</summary>
    public static Project Project(params string[] sources) =>
        Documented(LanguageVersion.CSharp13, [.. sources.Select(source => "\n#pragma warning disable CS1591\n" + source)]);

    public static Project Documented(LanguageVersion version, params string[] sources) => new Project(sources)
    {
        ParseOptions = new CSharpParseOptions(version, DocumentationMode.Diagnose),
        Configure = options => options.WithGeneralDiagnosticOption(ReportDiagnostic.Error).WithOverflowChecks(true),
    }.WithPicture("dot.pbm", "#. ##");

    /// <summary>Builds the project, in which neither the generator, the analyzers nor C# may find anything.</summary>
    public static async Task<Build> BuildAsync(Project project)
    {
        Build build = project.Build();
        Build.AssertNone(await build.InEditorAsync());
        return build;
    }

    public static async Task<TestDisplay> ConnectAsync(params string[] sources)
    {
        using Project project = Project(sources);
        return (await BuildAsync(project)).Connect();
    }

    /// <summary>Runs a display that has <see cref="Body"/>.</summary>
    public static void AssertWorks(Build build, string display = "Display")
    {
        Type type = build.Assembly.GetType(display, throwOnError: true)!;
        var test = new TestDisplay(type.IsGenericTypeDefinition ? type.MakeGenericType(typeof(string)) : type, new LcdEmulatorOptions());
        test.Set("Level", 42);
        test.Show();
        test.AssertShows(test.Blank().Text(0, 0, "Hi\n42").Art(0, 16, "#. ##"));
    }

    /// <summary>Sets a property of the main screen. Unlike <c>dynamic</c>, this also reaches internal types.</summary>
    public static void Set(this TestDisplay test, string property, object? value) =>
        test.Screen("Main").GetType().GetProperty(property)!.SetValue(test.Screen("Main"), value);

    /// <summary>A display whose main screen has these attributes and members.</summary>
    public static string OnScreen(string attributes, string members = "", string beside = "") =>
        $"{Lcd}public partial class Display {{ {beside} [Screen] {attributes} public partial class MainScreen {{ {members} }} }}";
}
