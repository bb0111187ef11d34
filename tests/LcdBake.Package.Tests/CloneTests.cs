using LcdBake.Package.Tests.Support;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class CloneTests(Workspace workspace)
{
    [NeedsProgramFact("git")]
    public void A_project_beside_a_fresh_clone_needs_only_the_documented_import()
    {
        string import = File.ReadLines(Repository.File("CONTRIBUTING.md")).Single(line => line.Contains("<Import "));
        string folder = workspace.FolderWithoutFeed("Büro ohne Feed");
        Git(workspace.Source, "init");
        Git(workspace.Source, "add", "--all");
        Git(workspace.Source, "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "--no-gpg-sign", "-m", "All");
        Git(folder, "clone", new Uri(workspace.Source).AbsoluteUri, "LcdBake");

        // Items on both sides of the import count.
        Consumer project = new Consumer(workspace.Shell, Path.Combine(folder, "Display"), "net8.0")
            .With("""<ItemGroup><LcdAsset Include="above.dots" /></ItemGroup>""")
            .With(import)
            .With("""<ItemGroup><LcdAsset Include="below.dots" /></ItemGroup>""")
            .DeclaringBadge()
            .ShowingBadge()
            .Draw("above.dots", "#")
            .Draw("below.dots", "#")
            .Write("Extras.cs", """
                static partial class Extras
                {
                    [LcdBake.Image("above.dots")] public static partial LcdBake.BakedImage Above { get; }
                    [LcdBake.Image("below.dots")] public static partial LcdBake.BakedImage Below { get; }
                }
                """);

        // The build that made these tests has already run the analyzers on the same source.
        project.Dotnet("build", "-p:RunAnalyzers=false").Clean();
        Assert.Equal(Badge.Corner(), project.Run());

        project.Write("Bad.cs", "[LcdBake.Lcd(240, 64), LcdBake.CharacterRam(Offset = 32)] partial class Bad;");
        Assert.Contains("error LCD003", Assert.Single(project.Dotnet("build", "--no-restore", "--no-dependencies").Failed().Diagnostics));
    }

    private void Git(string folder, params string[] arguments)
    {
        Outcome outcome = workspace.Shell.Run(folder, "git", arguments);
        Assert.True(outcome.ExitCode == 0, outcome.ToString());
    }
}
