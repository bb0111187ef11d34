using System.Reflection;
using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Shapes;

/// <summary>Diagnostics can be turned off, and a bad map still does not reach a panel.</summary>
public sealed class SuppressionTests
{
    private const string BadMap = "[Lcd(240, 128), TextArea(0), GraphicArea(0x100)] public partial class Display;";
    private const string Silenced = "\n#pragma warning disable LCD001\n";

    [Theory]
    [InlineData("", "", false)]
    [InlineData("false", "", true)]
    [InlineData("", "False", true)]
    [InlineData("true", "false", false)]
    public async Task Faults_are_reported_once_whether_or_not_the_build_runs_analyzers(string run, string duringBuild, bool byGenerator)
    {
        using var project = new Project(
            BadMap,
            "class Rig { [Lcd(80, 32)] partial class Meter; }",
            "partial class Fonts { [Font] partial BakedFont Small { get; } }",
            "[Lcd(80, 32), Label(\"x\")] partial class Gauge;")
        {
            Properties = { ["RunAnalyzers"] = run, ["RunAnalyzersDuringBuild"] = duringBuild },
        };
        Build build = project.Build();

        Assert.Equal(["LCD001", "LCD301", "LCD301", "LCD301"], (await build.InEditorAsync()).Select(each => each.Id).Order());
        Assert.Equal(byGenerator ? 4 : 0, build.GeneratorDiagnostics.Length);
    }

    [Fact]
    public async Task A_bad_map_whose_error_is_suppressed_throws_before_it_touches_the_bus()
    {
        using var project = new Project(
            Silenced + BadMap, "public class Uses { public static int Run() => Display.InitSequence.Length; }");
        Build build = await Strict.BuildAsync(project);
        Type display = build.Assembly.GetType("Display")!;
        var glass = new LcdEmulator(new LcdPanel(240, 128));

        Func<object?>[] uses =
        [
            () => Activator.CreateInstance(display, glass),
            () => display.GetProperty("Panel")!.GetValue(null),
            () => build.Assembly.GetType("Uses")!.GetMethod("Run")!.Invoke(null, null),
        ];

        Assert.All(uses, use => Assert.StartsWith(
            "LCD001: Text area 0x0000-0x01DF overlaps graphic area",
            Assert.IsType<InvalidOperationException>(Assert.Throws<TargetInvocationException>(use).InnerException).Message,
            StringComparison.Ordinal));
        Assert.Equal(0, glass.Writes);
    }

    [Theory]
    [InlineData(Silenced, ReportDiagnostic.Default)]
    [InlineData("", ReportDiagnostic.Suppress)]
    public async Task The_constants_of_such_a_map_warn_where_they_are_used(string pragma, ReportDiagnostic setting)
    {
        using var project = new Project(pragma + BadMap, "class Uses { int Home => Display.Layout.GraphicHome; }")
        {
            Configure = options => options.WithSpecificDiagnosticOptions(options.SpecificDiagnosticOptions.Add("LCD001", setting)),
        };

        Diagnostic warning = Assert.Single(await project.Build().DiagnosticsAsync());

        Assert.Matches("warning CS0618: .* LCD001: Text area", warning.ToString());
    }

    [Theory]
    [InlineData("LCD301", "[Lcd(80, 32)] class Meter;")]
    [InlineData("LCD401", "class Uses { void Run(T6963C chip) => chip.SetOffsetRegister(32); }")]
    [InlineData("LCD207", "[Lcd(80, 32, Strings = \"Text\")] partial class Meter { [Screen, Label(Key = \"Hi\")] partial class Home; }")]
    public async Task A_pragma_silences_a_diagnostic_only_where_it_stands(string id, string source)
    {
        using var project = new Project($"\n#pragma warning disable {id}\nnamespace Quiet; {source}", "namespace Loud; " + source);
        project.WithStrings("Text.resx", ("Hi", "Hi")).WithStrings("Text.de.resx");

        Diagnostic only = Assert.Single(await project.Build().InEditorAsync());

        Assert.Equal((id, "File1.cs"), (only.Id, Path.GetFileName(only.Location.SourceTree!.FilePath)));
    }
}
