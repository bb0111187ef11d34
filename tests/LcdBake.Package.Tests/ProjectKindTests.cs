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
        public Solution(Workspace workspace)
        {
            Program = workspace.Consumer("Program", "net8.0;net10.0").DeclaringBadge().ShowingBadge();
            Consumer library = workspace.Consumer("Library", "netstandard2.0;netstandard2.1").DeclaringBadge();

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

            workspace.BuildTogether("Kinds", Program, library, App, OtherApp).Clean();
        }

        public Consumer Program { get; }

        public Consumer App { get; }

        public Consumer OtherApp { get; }
    }
}
