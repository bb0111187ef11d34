using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>What runs on the display's clock.</summary>
public sealed class ClockTests
{
    private const string Condition = "[Condition] public partial bool On { get; set; }";

    /// <summary>Only turns a hang into a failure.</summary>
    private static readonly TimeSpan s_timeout = TimeSpan.FromMinutes(2);

    [Fact]
    public void A_label_in_a_baked_font_scrolls_a_cell_at_a_time_inside_its_box_and_comes_round()
    {
        TestDisplay test =
            new OneScreen("""[Label("ABCDE", X = 3, Width = 50, Font = nameof(Big), Overflow = TextOverflow.Scroll)]""").Show();
        BakedFont big = test.Static<BakedFont>("Big");

        // The text is 80 dots wide, and the gap 24.
        foreach (int shift in new[] { 0, 0, 0, 0, 8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 0, 0, 0, 0, 8 })
        {
            var window = new LcdCanvas(50, 16);
            window.DrawText(big, "ABCDE", -shift, 0);
            window.DrawText(big, "ABCDE", 104 - shift, 0);
            test.AssertShows(test.Blank().Paint(3, 0, 50, 16, (x, y) => window[x, y]), $"Shift {shift}.");
            Advance(test, 250);
        }
    }

    [Fact]
    public void The_chip_does_a_BlinkWhen_where_it_can()
    {
        TestDisplay test = new OneScreen("""[Label("hot", BlinkWhen = nameof(On)), Label("steady", Row = 1)]""", Condition).Show();
        test.Lcd.Main.On = true;
        test.Flush();

        test.Glass.Advance(BlinkTests.Phase);

        Assert.Equal(0, Advance(test, 500));
        test.AssertShows(test.Blank().Text(0, 1, "steady"));
        test.Lcd.Main.On = false;
        test.Flush();
        test.AssertShows(test.Blank().Text(0, 0, "hot\nsteady"));
    }

    [Theory]
    [InlineData("[Line(0, 7, 127, 7)]", "")]
    [InlineData("[Line(0, 7, 127, 7)]", "[Canvas(Row = 1)] public partial LcdCanvas Plot { get; }")]
    public void The_clock_does_it_elsewhere(string line, string canvas)
    {
        TestDisplay test =
            new OneScreen($"""[Label("hot", BlinkWhen = nameof(On))] {line}""", Condition + canvas) { Lcd = "240, 128" }.Show();
        test.Lcd.Main.On = true;

        Advance(test, 500);
        test.AssertShows(test.Blank().Fill(0, 7, 128, 1));
        Advance(test, 500);
        test.AssertShows(test.Blank().Text(0, 0, "hot").Fill(0, 7, 128, 1));
    }

    [Fact]
    public void A_rotated_terminal_draws_its_own_cursor()
    {
        TestDisplay test = new OneScreen(Live: "[Terminal(Cursor = true)] public partial LcdTerminal Log { get; }")
        {
            Lcd = "128, 32, Rotation = LcdRotation.Rotate90",
        }.Show();
        test.Lcd.Main.Log.Write("ab");
        test.Flush();

        test.AssertShows(Upright().Fill(16, 7, 8, 1).Rotated(LcdRotation.Rotate90));
        Advance(test, 500);
        test.AssertShows(Upright().Rotated(LcdRotation.Rotate90));

        static ExpectedPicture Upright() => new ExpectedPicture(new LcdPanel(32, 128)).Text(0, 0, "ab");
    }

    [Fact]
    public void A_popup_hides_the_chips_cursor()
    {
        TestDisplay test = new OneScreen(Live: "[Terminal(Cursor = true)] public partial LcdTerminal Log { get; }")
        {
            Members = "[Popup(Columns = 2, Rows = 1)] public partial class NotePopup;",
        }.Show();

        test.Lcd.Open(test.Lcd.Note);
        test.AssertShows(test.Blank());
        test.Display.Close();
        test.AssertShows(test.Blank().Fill(0, 7, 8, 1));
    }

    [Fact]
    public void The_clock_cannot_go_back_and_does_not_overflow()
    {
        TestDisplay test = new OneScreen("""[Label("far too long for this panel", Overflow = TextOverflow.Scroll)]""").Show();

        Assert.Throws<ArgumentOutOfRangeException>(() => test.Display.Advance(TimeSpan.FromTicks(-1)));
        test.Display.Advance(TimeSpan.MaxValue);
        test.Display.Advance(TimeSpan.MaxValue);
        test.Flush();

        Assert.Contains(test.Text[0].Trim(), "far too long for this panel   far too long for", StringComparison.Ordinal);
    }

    [Fact]
    public async Task RunAsync_flushes_each_change_and_each_step_of_a_marquee_until_it_is_cancelled()
    {
        (TestDisplay test, TappedBus bus) = Tapped(Property("Field(Columns = 4, Overflow = TextOverflow.Scroll)", "string"));
        using var stop = new CancellationTokenSource();
        (TaskCompletionSource shown, TaskCompletionSource moved) = (Signal(), Signal());
        bus.After = () =>
            _ = test.Text[0] switch { "abcd" => shown.TrySetResult(), "bcde" or "cdef" or "def" => moved.TrySetResult(), _ => false };

        Task running = test.Display.RunAsync(stop.Token);
        await Assert.ThrowsAsync<InvalidOperationException>(() => test.Display.RunAsync(stop.Token));
        test.Lcd.Main.Value = "abcdef";
        await Task.WhenAll(shown.Task, moved.Task).WaitAsync(s_timeout);
        await stop.CancelAsync();
        await running.WaitAsync(s_timeout);

        Assert.Empty(test.Glass.Violations);

        static TaskCompletionSource Signal() => new(TaskCreationOptions.RunContinuationsAsynchronously);
    }

    [Fact]
    public void Nothing_is_due_until_something_moves()
    {
        TestDisplay test = new OneScreen(Live: Property("Field(Columns = 4, Overflow = TextOverflow.Scroll)", "string")).Show();
        Assert.Null(test.Display.State.TicksUntilDue);

        test.Lcd.Main.Value = "abcdef";
        Assert.Equal(0, test.Display.State.TicksUntilDue);
        Advance(test, 100);
        Assert.Equal(TimeSpan.FromMilliseconds(150).Ticks, test.Display.State.TicksUntilDue);

        test.Lcd.Main.Value = "abc";
        test.Flush();
        Assert.Null(test.Display.State.TicksUntilDue);
    }

    [Fact]
    public async Task RunAsync_ends_with_the_exception_of_a_bus_that_fails_and_can_start_again()
    {
        (TestDisplay test, TappedBus bus) = Tapped(Property("Field", "int"));
        bus.Before = () => throw new IOException("Unplugged.");
        test.Lcd.Main.Value = 1;

        await Assert.ThrowsAsync<IOException>(() => test.Display.RunAsync().WaitAsync(s_timeout));

        bus.Before = null;
        using var stop = new CancellationTokenSource();
        Task running = test.Display.RunAsync(stop.Token);
        await stop.CancelAsync();
        await running.WaitAsync(s_timeout);
        Assert.Equal("1", test.Text[0]);
    }

    private static long Advance(TestDisplay test, int milliseconds)
    {
        test.Display.Advance(TimeSpan.FromMilliseconds(milliseconds));
        return test.Flush();
    }

    private static (TestDisplay, TappedBus) Tapped(string members)
    {
        using Project project = new OneScreen(Live: members).ToProject();
        TappedBus? bus = null;
        var test =
            new TestDisplay(project.Build().Assembly.GetType("Display")!, new LcdEmulatorOptions(), glass => bus = new TappedBus(glass));
        test.Show();
        return (test, bus!);
    }
}
