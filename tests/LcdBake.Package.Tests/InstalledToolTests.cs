using LcdBake.Package.Tests.Support;
using StbImageSharp;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class InstalledToolTests(Workspace workspace)
{
    private readonly Tool _tool = workspace.Once(space => new Tool(space));

    [Fact]
    public void Help_names_the_command_and_describes_each_subcommand()
    {
        string help = _tool.Run("--help").Clean().Output;

        Assert.Contains("lcdbake [command]", help);
        Assert.All(["preview <PROJECT>", "export <PROJECT>", "replay <FILE>"], usage => Assert.Matches($@"{usage} +\w+ \w+", help));
    }

    [Fact]
    public void Preview_and_export_build_a_project_that_uses_the_package()
    {
        Consumer project = workspace.Consumer("Previewed", "netstandard2.1").DeclaringBadge();

        Assert.Contains("Building Previewed", _tool.Run("preview", "Previewed", "--out", "preview", "--look", "plain").Clean().Output);
        string file = Assert.Single(Directory.GetFiles(project.PathOf("../preview"), "*.png"));
        var picture = ImageResult.FromMemory(File.ReadAllBytes(file), ColorComponents.Grey);
        Dots.AssertEqual(Badge.Corner(), Dots.Art(4, 3, (x, y) => picture.Data[(y * picture.Width) + x] < 128));
        Assert.Contains("Badge", File.ReadAllText(project.PathOf("../preview/index.html")));

        _tool.Run("export", "Previewed", "--out", "badge.h").Clean();
        Assert.Matches(@"#define BADGE_PANEL_WIDTH +128\b", File.ReadAllText(project.PathOf("../badge.h")));
    }

    [Fact]
    public void One_property_exports_on_every_build_that_changes_the_project()
    {
        Consumer project = workspace.Consumer("Exporting", "netstandard2.1")
            .With("<PropertyGroup><LcdBakeExport>firmware/lcd.h</LcdBakeExport></PropertyGroup>")
            .Write("Meter.cs", Meter("[Field] public partial int Volts { get; set; }"));
        string header = project.PathOf("firmware/lcd.h");

        project.Dotnet("build").Clean();
        Assert.Contains("meter_main_set_volts", File.ReadAllText(header));

        DateTime compiled = project.CompiledAt();
        Assert.DoesNotContain("lcd.h", project.BuildAgain().Clean().Output);
        Assert.Equal(compiled, project.CompiledAt());

        project.Write("Meter.cs", Meter("[Field(Format = \"0.0E+0\")] public partial double Tiny { get; set; }"));
        Assert.Matches(@"Meter\.cs\(1,\d+\): warning LCD501: Main\.Tiny: ", project.BuildAgain().Output);
        Assert.Contains("meter_canvas", File.ReadAllText(header));

        static string Meter(string member) =>
            $"using LcdBake; [Lcd(128, 64)] public partial class Meter {{ [Screen] public partial class MainScreen {{ {member} }} }}";
    }

    [Fact]
    public void A_project_with_no_display_is_explained()
    {
        Consumer project = workspace.Consumer("Empty", "net10.0");

        Assert.Contains("Empty has no display", _tool.Run("preview", "Empty", "--out", "nothing").Failed().Output);
        Assert.Contains("Empty has no display", _tool.Run("export", "Empty", "--out", "nothing.h").Failed().Output);
        Assert.Empty(Directory.GetFileSystemEntries(project.PathOf(".."), "nothing*"));
    }

    [Fact]
    public void Replay_shows_the_text_that_a_trace_wrote()
    {
        // Text at 0 in rows of 16, the text layer on, and then 128 cells: "Hi" in the ROM's codes, and blanks.
        string[] setUp = ["D 00", "D 00", "C 40", "D 10", "D 00", "C 41", "C 80", "C 94", "D 00", "D 00", "C 24"];
        string[] cells = ["28", "49", .. Enumerable.Repeat("00", 126)];
        File.WriteAllLines(Path.Combine(workspace.Projects, "hi.trace"), [.. setUp, .. cells.Select(code => $"D {code}\nC C0")]);

        Assert.StartsWith("Hi", _tool.Run("replay", "hi.trace", "--panel", "128x64", "--text").Clean().Output);
    }

    private sealed class Tool
    {
        private readonly Workspace _workspace;

        public Tool(Workspace workspace)
        {
            _workspace = workspace;
            workspace.Pack().Clean();
            workspace.Shell
                .Dotnet(workspace.Projects, "tool", "install", "LcdBake.Tool", "--version", workspace.Version, "--tool-path", "tools")
                .Clean();
        }

        public Outcome Run(params string[] arguments) =>
            _workspace.Shell.Run(_workspace.Projects, Path.Combine(_workspace.Projects, "tools", "lcdbake"), arguments);
    }
}
