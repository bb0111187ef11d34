using System.Text.RegularExpressions;
using LcdBake.Package.Tests.Support;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class ProjectKindTests(Workspace workspace)
{
    private readonly Solution _solution = workspace.Once(space => new Solution(space));

    [Theory]
    [InlineData("net8.0")]
    [InlineData("net10.0")]
    public void One_reference_is_all_that_a_program_needs(string framework) =>
        Assert.Equal(Badge.Corner(), _solution.Program.Run(framework));

    [Fact]
    public void The_example_in_the_package_readme_saves_its_picture()
    {
        _solution.Readme.Run();

        Assert.True(File.Exists(_solution.Readme.PathOf("home.png")));
    }

    [Fact]
    public void A_netstandard_library_declares_the_display_that_an_app_shows() => Assert.Equal(Badge.Corner(), _solution.App.Run());

    [Theory]
    [InlineData("net8.0", "13.0")]
    [InlineData("net10.0", "14.0")]
    public void The_default_language_version_is_raised_but_never_lowered(string framework, string version) =>
        Assert.Equal(version, LanguageOf(_solution.Program, framework));

    [Fact]
    public void An_app_that_only_inherits_the_package_keeps_its_language_version() =>
        Assert.Equal("12.0", LanguageOf(_solution.App, "net8.0"));

    [Fact]
    public void An_app_that_only_inherits_the_package_does_not_compile_again_when_its_pictures_change()
    {
        DateTime compiled = _solution.App.CompiledAt();

        _solution.App.Draw("photos/holiday.pbm", Badge.OtherPicture).Draw("photos/new.pbm", Badge.Picture);
        _solution.App.Dotnet("build", "--no-restore", "--no-dependencies").Clean();

        Assert.Equal(compiled, _solution.App.CompiledAt());
    }

    [Fact]
    public void An_app_that_inherits_the_package_can_start_to_bake_a_picture_of_its_own()
    {
        Consumer app = _solution.OtherApp.Write("Program.cs", """
            System.Console.Write(Art.Own.Width);

            static partial class Art
            {
                [LcdBake.Image("own.pbm")]
                public static partial LcdBake.BakedImage Own { get; }
            }
            """);
        app.Dotnet("build", "--no-restore", "--no-dependencies").Clean();
        Assert.Equal("5", app.Run());

        // With no source changed, the build must remember that the project bakes.
        app.Draw("own.pbm", "###").Dotnet("build", "--no-restore", "--no-dependencies").Clean();
        Assert.Equal("3", app.Run());
    }

    /// <summary>The compiler records its options in the symbols.</summary>
    private static string LanguageOf(Consumer project, string framework)
    {
        string symbols = File.ReadAllText(project.PathOf($"bin/Debug/{framework}/{project.Name}.pdb"));
        return Regex.Match(symbols, "language-version\0([^\0]+)").Groups[1].Value;
    }

    private sealed class Solution
    {
        /// <summary>What is generated for each of these must compile without the newer types of .NET.</summary>
        private const string EveryElement = """
            #nullable enable
            using LcdBake;

            public enum Mode { Off, On }

            [Lcd(240, 128, Vram = 32768), Glyph("€", "#.#")]
            public partial class Everything
            {
                [Font(Scale = 2)] public static partial BakedFont Large { get; }
                [Image("art/mark.pbm")] public static partial BakedImage Mark { get; }

                [Screen, Label("€", Font = nameof(Large)), Line(0, 20, 239, 20), Box(200, 0, 16, 16)]
                public partial class HomeScreen
                {
                    [Field(Row = 3, Columns = 10)] public partial string? Text { get; set; }
                    [Field(Row = 4, Columns = 10, Format = "0.0")] public partial decimal? Number { get; set; }
                    [Field(Row = 5, Columns = 10, Format = "HH:mm")] public partial System.DateTime Time { get; set; }
                    [Field(Row = 6, Columns = 10)] public partial Mode Mode { get; set; }
                    [Icon(nameof(Mark), nameof(Mark), Row = 7)] public partial bool Alarm { get; set; }
                    [Canvas(Row = 8, Rows = 2)] public partial LcdCanvas Chart { get; }
                    [Terminal(Row = 10, Rows = 6)] public partial LcdTerminal Log { get; }
                }
            }
            """;

        public Solution(Workspace workspace)
        {
            Program = workspace.Consumer("Program", "net8.0;net10.0").DeclaringBadge().ShowingBadge();
            Consumer library = workspace.Consumer("Library", "netstandard2.0;netstandard2.1")
                .DeclaringBadge()
                .Write("Everything.cs", EveryElement);

            // A netstandard library brings no emulator with it.
            App = new Consumer(workspace.Shell, Path.Combine(workspace.Projects, "App"), "net8.0")
                .Referencing(library)
                .With($"""<ItemGroup><PackageReference Include="LcdBake.Emulator" Version="{workspace.Version}" /></ItemGroup>""")
                .ShowingBadge()
                .Write("it's (100%) $(odd).cs", "// Costs $(Price); 50%25 of @(All).")
                .Draw("photos/holiday.pbm", Badge.Picture);

            OtherApp = new Consumer(workspace.Shell, Path.Combine(workspace.Projects, "OtherApp"), "net8.0")
                .Referencing(library)
                .Draw("own.pbm", "#.#.#")
                .Write("Program.cs", "return;");

            string example = File.ReadAllText(Repository.File("src/PackageReadme.md")).Split("```csharp")[1].Split("```")[0];
            Readme = workspace.Consumer("Readme", "net10.0").Write("Program.cs", example);

            workspace.BuildTogether("Kinds", Program, library, App, OtherApp, Readme).Clean();
        }

        public Consumer Program { get; }

        public Consumer App { get; }

        public Consumer OtherApp { get; }

        public Consumer Readme { get; }
    }
}
