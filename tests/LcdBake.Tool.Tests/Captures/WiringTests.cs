using LcdBake.Tool.Tests.Replay;

namespace LcdBake.Tool.Tests.Captures;

public sealed class WiringTests : IDisposable
{
    private static readonly Driver Driver = new(128, 16);
    private static readonly Waveform Wave = Waveform.Of(Driver.All);

    private readonly ReplayRun _run = new();

    public void Dispose() => _run.Dispose();

    [Fact]
    public void Every_stuck_line_is_named()
    {
        for (int line = 0; line <= 8; line++)
        {
            string name = line < 8 ? $"D{line}" : "C/D";
            Assert.Equal(1, _run.Capture(Wave.Map(levels => levels | (1 << line))));
            _run.AssertSays($"wiring: {name} seems to be stuck high:");
            Assert.Equal(1, _run.Capture(Wave.Map(levels => levels & ~(1 << line))));
            _run.AssertSays($"wiring: {name} seems to be stuck low:");
        }
    }

    [Fact]
    public void Every_swap_of_two_data_lines_is_named_with_the_option_that_undoes_it()
    {
        foreach ((int low, int high) in from high in Enumerable.Range(0, 8) from low in Enumerable.Range(0, high) select (low, high))
        {
            AssertUndone(
                levels => (((levels >> low) ^ (levels >> high)) & 1) == 0 ? levels : levels ^ (1 << low) ^ (1 << high),
                $"D{low} and D{high} are swapped");
        }
    }

    [Fact]
    public void Reversed_and_inverted_lines_are_named_with_the_option_that_undoes_them()
    {
        AssertUndone(
            levels => (levels & ~0xFF) | Enumerable.Range(0, 8).Sum(bit => ((levels >> bit) & 1) << (7 - bit)),
            "the data lines are in reversed order");
        AssertUndone(levels => levels ^ Waveform.Cd, "C/D is inverted");
        AssertUndone(levels => levels ^ 0xFF, "the data lines are inverted");
    }

    [Theory]
    [InlineData("C B2", "")]
    [InlineData("C 80", "C 82")]
    [InlineData("C 98", "C 98|C FF|C 00")]
    [InlineData("C 43", "C 43|C 41")]
    public void A_drivers_own_mistake_is_not_blamed_on_the_wires(string right, string wrong)
    {
        string[] trace =
            [.. Driver.All.SelectMany(line => line == right ? wrong.Split('|', StringSplitOptions.RemoveEmptyEntries) : [line])];

        Assert.Equal(1, _run.Capture(Waveform.Of(trace)));
        _run.AssertOmits("wiring");
    }

    [Fact]
    public void A_swap_is_named_even_if_the_driver_has_a_mistake_of_its_own()
    {
        Waveform wave = Waveform.Of(Driver.All.Where(line => line != "C B2"));

        Assert.Equal(1, _run.Capture(wave.Map(levels => (levels & ~0xFF) | ((levels & 0x0F) << 4) | ((levels & 0xF0) >> 4))));
        _run.AssertSays("wiring: It looks as if the halves D0-D3 and D4-D7 are swapped.");
    }

    private void AssertUndone(Func<int, int> fault, string description)
    {
        Assert.Equal(1, _run.Capture(Wave.Map(fault)));
        _run.AssertSays($"wiring: It looks as if {description}");
        Assert.InRange(_run.Error.Split("violation:").Length - 1, 0, 5);

        string channels = _run.Error.Split('\n').Single(line => line.Contains("wiring:")).Split("--channels ")[1].Trim('\'');
        Assert.Equal(0, _run.Capture(Wave.Map(fault), $"--channels {channels}"));
        Dots.AssertEqual(Driver.Picture, _run.Picture());
    }
}
