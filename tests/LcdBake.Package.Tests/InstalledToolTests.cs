using LcdBake.Package.Tests.Support;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class InstalledToolTests(Workspace workspace)
{
    private readonly Tool _tool = workspace.Once(space => new Tool(space));

    [Fact]
    public void Help_describes_each_subcommand()
    {
        string help = _tool.Run("--help").Clean().Output;

        Assert.Matches(@"replay <FILE> +\w+ \w+", help);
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
