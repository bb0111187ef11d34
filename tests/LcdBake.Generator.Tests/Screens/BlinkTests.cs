using LcdBake.Generator.Tests.Harness;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

public sealed class BlinkTests
{
    /// <summary>How long the emulator shows, and then hides, what blinks.</summary>
    internal static readonly TimeSpan Phase = TimeSpan.FromMilliseconds(500);

    [Fact]
    public void The_chip_blinks_labels_and_fields_with_no_bus_traffic()
    {
        TestDisplay test = new OneScreen(
            """
            [Label("Тревога", Blink = true), Label("!", X = 96, Font = nameof(Big), Blink = true)]
            [Label("steady", Row = 1), Line(0, 30, 127, 30)]
            """,
            Property("Field(Row = 2, Columns = 3, Blink = true, Invert = true)", "int")).Show();
        BakedFont big = test.Static<BakedFont>("Big");

        for (int round = 0; round < 2; round++)
        {
            test.AssertShows(Steady().Text(0, 0, "Тревога").Text(big, "!", 96, 0).Fill(0, 16, 24, 8).Text(0, 2, "0", ink: false));
            test.Glass.Advance(Phase);
            Assert.Equal(0, test.Flush());
            test.AssertShows(Steady());
            test.Glass.Advance(Phase);
        }

        ExpectedPicture Steady() => test.Blank().Text(0, 1, "steady").Fill(0, 30, 128, 1);
    }

    [Theory]
    [InlineData(8192)]
    [InlineData(2048)]
    public void A_blinking_screen_and_a_plot_take_turns(int vram)
    {
        TestDisplay test = new OneScreen("""[Label("ALARM", Blink = true)]""")
        {
            Lcd = $"128, 32, Vram = {vram}",
            Members = "[Screen] public partial class PlotScreen { [Canvas] public partial LcdCanvas Dots { get; } }",
        }.Show();
        test.Lcd.Plot.Dots.FillBox(0, 0, 100, 30);

        for (int round = 0; round < 2; round++)
        {
            test.Show("Plot");
            test.Glass.Advance(Phase);
            test.AssertShows(test.Blank().Fill(0, 0, 100, 30));
            test.Show();
            test.AssertShows(test.Blank());
            test.Glass.Advance(Phase);
            test.AssertShows(test.Blank().Text(0, 0, "ALARM"));
        }
    }
}
