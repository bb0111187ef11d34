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
    [InlineData(false)]
    [InlineData(true)]
    public void Swapped_strobes_are_named_whether_or_not_the_driver_polls(bool polls)
    {
        const int Both = Waveform.Wr | Waveform.Rd;
        AssertUndone(
            levels => (levels & Both) == Both ? levels : levels ^ Both,
            "/WR and /RD are swapped",
            polls ? Waveform.Of(Driver.Polled(Driver.All)) : Wave);
    }

    [Fact]
    public void A_swap_that_spoils_only_the_first_command_is_named()
    {
        string[] trace =
        [
            .. Driver.Command(0x42, 0x400), .. Driver.Command(0x43, 16), .. Driver.Command(0x40, 0), .. Driver.Command(0x41, 16), "C 80",
            .. Driver.Command(0x24, 0x400), "D 11", "C C0", "C 98",
        ];

        Assert.Equal(1, _run.Capture(Waveform.Of(trace).Map(levels => (levels & 3) is 1 or 2 ? levels ^ 3 : levels)));
        _run.AssertSays("D0 and D1 are swapped");
    }

    [Fact]
    public void A_short_between_neighbours_is_named_whichever_level_wins()
    {
        for (int line = 0; line < 7; line++)
        {
            int pair = 3 << line;
            Assert.Equal(1, _run.Capture(Wave.Map(levels => (levels & pair) == pair ? levels : levels & ~pair)));
            _run.AssertSays($"wiring: D{line} and D{line + 1} seem to be shorted");
            Assert.Equal(1, _run.Capture(Wave.Map(levels => (levels & pair) == 0 ? levels : levels | pair)));
            _run.AssertSays($"wiring: D{line} and D{line + 1} seem to be shorted");
        }
    }

    [Theory]
    [InlineData(0x00)]
    [InlineData(0xFF)]
    public void A_data_bus_that_is_not_connected_is_named(int level)
    {
        Assert.Equal(1, _run.Capture(Wave.Map(levels => (levels & ~0xFF) | level)));
        _run.AssertSays($"wiring: No data line changes: every byte written is 0x{level:X2}.");
    }

    [Theory]
    [InlineData(Waveform.Ce, 0, "cycles: /CE is always high. ", "--channels ce=none")]
    [InlineData(Waveform.Wr, 0, "cycles: /WR is always high. ", "--channels wr=none")]
    [InlineData(Waveform.Rd, Waveform.Rd, "cycles: /RD is always low. ", "--channels rd=none")]
    [InlineData(0, Waveform.Ce, "cycles. ", "--channels 'ce=!CE'")]
    public void A_line_that_blocks_every_write_is_named_with_its_own_option(int high, int inverted, string cause, string option)
    {
        Assert.Equal(2, _run.Capture(Waveform.Of(Driver.Rows(0, 1)).Map(levels => (levels | high) ^ inverted)));
        _run.AssertSays(cause);
        _run.AssertSays(option);
    }

    [Fact]
    public void A_capture_with_no_command_says_why_it_draws_nothing()
    {
        Assert.Equal(0, _run.Capture(Waveform.Of(["D 01", "D 02"])));
        _run.AssertSays("note: The capture has no command");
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

    private void AssertUndone(Func<int, int> fault, string description, Waveform? sound = null)
    {
        Waveform wave = (sound ?? Wave).Map(fault);
        Assert.Equal(1, _run.Capture(wave));
        _run.AssertSays($"wiring: It looks as if {description}");
        Assert.InRange(_run.Error.Split("violation:").Length - 1, 0, 5);

        string channels = _run.Error.Split('\n').Single(line => line.Contains("wiring:")).Split("--channels ")[1].Trim('\'');
        Assert.Equal(0, _run.Capture(wave, $"--channels {channels}"));
        Dots.AssertEqual(Driver.Picture, _run.Picture());
    }
}
