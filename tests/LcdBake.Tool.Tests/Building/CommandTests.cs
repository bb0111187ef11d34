using LcdBake.Tool.Building;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Building;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("preview", "--watch")]
    [InlineData("export", "--ranges")]
    public void Help_gives_the_usage_and_the_options(string command, string option)
    {
        Outcome outcome = Outcome.OfTool(command, "--help");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains($"lcdbake {command} <PROJECT>", outcome.Output);
        Assert.Contains(option, outcome.Output);
    }

    [Theory]
    [InlineData("preview", "missing", "out", "no such file or folder")]
    [InlineData("export", "", "out.h", "This folder has no .csproj")]
    [InlineData("preview", "two", "out", "Name one of A.csproj, B.csproj")]
    [InlineData("preview", "notes.txt", "out", "This is no C# project")]
    [InlineData("preview", "two/A.csproj", "notes.txt", "is a file. Name a folder")]
    [InlineData("export", "two/A.csproj", "notes.txt", "Name a file that ends in .h")]
    [InlineData("export", "two/A.csproj", "out.h", "--ranges: the range '7E-20' runs backwards", "--ranges", "7E-20")]
    public void Bad_arguments_are_explained_at_once(string command, string project, string to, string message, params string[] more)
    {
        Array.ForEach(["notes.txt", "two/A.csproj", "two/B.csproj"], name => _scratch.Write(name, ""));

        Outcome outcome = Outcome.OfTool([command, _scratch[project], "--out", _scratch[to], .. more]);

        Assert.Equal(ExitCode.BadInput, outcome.ExitCode);
        Assert.StartsWith("lcdbake: ", outcome.Error);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void A_failed_export_shows_the_error_and_leaves_the_header_alone()
    {
        string header = _scratch.Write("lcd.h", "// The last good one.");

        Outcome outcome = Outcome.OfTool("export", _scratch.Write("Broken.csproj", "<Project"), "--out", header);

        Assert.Equal(ExitCode.BadInput, outcome.ExitCode);
        Assert.Contains("error MSB4025", outcome.Error);
        Assert.Contains("lcdbake: Broken does not build.", outcome.Error);
        Assert.Equal("// The last good one.", File.ReadAllText(header));
    }

    [Fact]
    public void A_file_that_is_up_to_date_keeps_its_date()
    {
        string header = _scratch.Write("lcd.h", "same");
        File.SetLastWriteTimeUtc(header, DateTime.UnixEpoch);

        OutputFile.Write(header, "same"u8);

        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(header));
    }

    [Theory]
    [InlineData("net8.0;net10.0;netstandard2.1", "net10.0")]
    [InlineData("net10.0-windows;net8.0", "net8.0")]
    [InlineData("net48;netstandard2.0;netstandard2.1", "netstandard2.1")]
    [InlineData("net99.0;net8.0", "net8.0")]
    public void Of_several_frameworks_the_newest_that_runs_here_is_built(string frameworks, string chosen) =>
        Assert.Equal(chosen, ProjectBuilder.Choose(frameworks.Split(';')));

    [Fact]
    public async Task A_file_saved_during_a_build_is_not_missed()
    {
        var inputs = new ProjectInputs(_scratch.Write("App.csproj", ""));
        using var limit = new CancellationTokenSource(Wait.Limit);

        string changed = await Task.Run(() => new ChangeWatcher(() => inputs, _ => false).RunThenWait(Build, limit.Token));

        Assert.Equal(_scratch["New.cs"], changed);

        void Build() => Array.ForEach(["obj/Generated.cs", "bin/Copy.cs", "build.log", "New.cs"], name => _scratch.Write(name, ""));
    }
}
