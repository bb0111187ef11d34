using LcdBake.Tool.Check;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Check;

public class WiringDiagramTests
{
    public static TheoryData<string> Wirings => [.. WiringKind.All.Select(kind => kind.Name)];

    [Theory]
    [MemberData(nameof(Wirings))]
    public void The_manual_shows_each_preset_as_the_command_draws_it(string wiring)
    {
        string name = $"images/wiring-{wiring}.svg";
        string path = Repository.File($"docs/{name}");
        string drawn = Environment.GetEnvironmentVariable("LCDBAKE_UPDATE") == "1"
            ? path
            : Path.Combine(Path.GetTempPath(), $"lcdbake-{Guid.NewGuid():N}.svg");

        Outcome outcome = Outcome.OfTool("check", "--wiring", wiring, "--module", "Hdm128Gs24", "--cell", "6", "--diagram", drawn);
        string svg = File.ReadAllText(drawn);
        if (drawn != path)
        {
            File.Delete(drawn);
        }

        Assert.Equal(new Outcome(0, "", ""), outcome);
        Assert.True(File.ReadAllText(path).ReplaceLineEndings("\n") == svg, $"{path} is out of date. Set LCDBAKE_UPDATE to 1.");
        Assert.Contains($"({name})", File.ReadAllText(Repository.File("docs/hardware.md")));
    }
}
