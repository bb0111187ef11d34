using LcdBake.Emulator.Simulator;
using LcdBake.Emulator.Traces;

namespace LcdBake.Emulator.Tests.Simulator;

/// <summary>What the page is given at each moment, on a clock that the test moves.</summary>
public sealed class SharedPanelTests
{
    private const string TwoRows = "D00 D00 C42 D01 D00 C43 C80 C98 D00 D00 C24 CB0 D31 D0F CB2";

    private readonly ManualClock _clock = new();
    private readonly SharedPanel _panel;

    public SharedPanelTests() => _panel = new SharedPanel(new LcdEmulator(new LcdPanel(8, 2)), _clock);

    [Fact]
    public void A_pause_ends_an_update_and_each_has_its_own_cost()
    {
        Send(TwoRows);
        _clock.Milliseconds += 8;
        Send("S D00 S D00");
        _clock.Milliseconds += 7;
        Send("S C24");
        _clock.Milliseconds += 8;

        Assert.Equal([new(1, 15, 0), new(2, 3, 3)], _panel.View()!.Updates);
        Assert.Equal([0x31, 0x0F], _panel.View()!.Dots);
    }

    [Fact]
    public void A_quick_update_is_shown_only_whole_and_a_slow_one_while_it_is_drawn()
    {
        Send(TwoRows);
        for (int elapsed = 0; elapsed < 50; elapsed += 5)
        {
            Assert.Null(_panel.View());
            _clock.Milliseconds += 5;
            Send("S");
        }

        Assert.Equal([0x31, 0x0F], _panel.View()!.Dots);
    }

    [Fact]
    public void A_frame_is_audited_when_its_update_ends_and_not_before()
    {
        Send("D00 D00 C42 D01 D00 C43 C80 C98");
        for (int i = 0; i < 10; i++)
        {
            _clock.Milliseconds += 5;
            Send("S");
        }

        Assert.Empty(_panel.View()!.Violations);
        _clock.Milliseconds += 8;
        Assert.Equal(LcdFindingKind.NeverWritten, Assert.Single(_panel.View()!.Violations).Kind);
    }

    [Fact]
    public void The_cursor_blinks_with_the_clock()
    {
        Send("D00 D00 C21 CA7 C93");
        byte[] rows = [.. Enumerable.Range(0, 4).Select(_ => { _clock.Milliseconds += 300; return _panel.View()!.Dots[0]; })];

        Assert.Equal([0xFF, 0x00, 0x00, 0xFF], rows);
    }

    [Fact]
    public void Only_the_latest_updates_are_kept()
    {
        for (int i = 0; i < 1000; i++)
        {
            Send("C90");
            _clock.Milliseconds += 10;
        }

        Assert.Equal(Enumerable.Range(941, 60), _panel.View()!.Updates.Select(update => (int)update.Number));
    }

    private void Send(string cycles)
    {
        foreach (string cycle in cycles.Split(' '))
        {
            CycleKind kind = cycle[0] switch { 'C' => CycleKind.Command, 'D' => CycleKind.Data, _ => CycleKind.Status };
            _panel.Play(new BusCycle(kind, kind == CycleKind.Status ? null : Convert.ToByte(cycle[1..], 16)));
        }
    }

    private sealed class ManualClock : TimeProvider
    {
        public long Milliseconds { get; set; }

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => Milliseconds;
    }
}
