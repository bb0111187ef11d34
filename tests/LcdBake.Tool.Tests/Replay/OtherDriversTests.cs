namespace LcdBake.Tool.Tests.Replay;

/// <summary>Traces recorded from third-party drivers, against the pictures that those were asked to draw.</summary>
public sealed class OtherDriversTests : IDisposable
{
    private static readonly string[] Seeds = ["0", "1", "2", "3"];

    private readonly ReplayRun _run = new();

    public static TheoryData<string> Traces =>
        [.. Directory.GetFiles(Repository.Shared("traces"), "*.trace").Select(path => Path.GetFileNameWithoutExtension(path))];

    public void Dispose() => _run.Dispose();

    [SharedDataTheory]
    [MemberData(nameof(Traces))]
    public void A_working_driver_is_clean_and_draws_its_picture_from_any_power_on_state(string name)
    {
        string path = Repository.Shared($"traces/{name}");
        foreach (string seed in Seeds)
        {
            Assert.True(_run.Replay(path + ".trace", "--seed", seed, "--text", "--out", _run.Place("a.pbm")) == 0, _run.Error);
            if (File.Exists(path + ".txt"))
            {
                Assert.Equal(File.ReadAllText(path + ".txt"), _run.Output);
            }
            else
            {
                Dots.AssertEqual(Dots.ReadPbm(path + ".pbm"), Dots.ReadPbm(_run.Place("a.pbm")));
            }
        }
    }

    [SharedDataTheory]
    [InlineData("pic_240x128_cell6_terminal", "line 666: violation: Command 0x24 (set address pointer) was sent in auto write")]
    [InlineData("lcd4linux_128x64_cell6", "line 27: violation: The graphic area is 21 columns, narrower than the 22")]
    public void A_real_drivers_mistake_is_named(string name, string report) => Assert.All(Seeds, seed =>
    {
        Assert.Equal(1, _run.Replay(Repository.Shared($"traces/faulty/{name}.trace"), "--seed", seed));
        Assert.Contains(report, _run.Error, StringComparison.Ordinal);
    });
}
