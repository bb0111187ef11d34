using LcdBake.Generator.Tests.Harness;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

public sealed class PaddingAndPaceTests
{
    [Fact]
    public void Padding_keeps_inverted_text_off_the_edges_of_its_bar()
    {
        TestDisplay test = new OneScreen(
            """
            [Label("SET", Width = 90, Invert = true, Padding = 2, Align = TextAlign.Center)]
            [Label("E", Y = 15, Invert = true, Padding = 1)]
            """,
            Property("Field(X = 90, Invert = true, Padding = 2, Align = TextAlign.Right)", "int")).Show();

        ExpectedPicture text = test.Blank().Text(0, 0, "SET0");
        test.AssertShows(test.Blank().Fill(0, 0, 128, 12).Fill(0, 15, 10, 10)
            .Paint(33, 2, 24, 8, (x, y) => !text[x, y])
            .Paint(118, 2, 8, 8, (x, y) => !text[24 + x, y])
            .Paint(1, 16, 8, 8, (x, y) => !text[8 + x, y]));
    }

    [Fact]
    public void A_marquee_in_a_baked_font_rests_for_its_pause_and_then_moves_at_its_speed()
    {
        const string Field = "Field(Width = 64, Font = nameof(Big), Overflow = TextOverflow.Scroll, ScrollSpeed = 20, ScrollPause = 2.5)";
        TestDisplay test = new OneScreen(Live: Property(Field, "string")).Show();
        test.Lcd.Main.Value = "ABCDE";
        var line = new LcdCanvas(256, 16);
        line.DrawText(test.Static<BakedFont>("Big"), "ABCDE", 0, 0);
        line.DrawText(test.Static<BakedFont>("Big"), "ABCDE", 104, 0);

        // The text and its gap are 104 dots, so it is back at its start after 2.4 + 5.2 seconds.
        foreach ((int milliseconds, int offset) in new[] { (2499, 0), (1, 2), (1000, 22), (4099, 102), (1, 0), (2499, 0), (1, 2) })
        {
            test.Display.Advance(TimeSpan.FromMilliseconds(milliseconds));
            test.Flush();
            test.AssertShows(test.Blank().Paint(0, 0, 64, 16, (x, y) => line[x + offset, y]), $"Offset {offset}");
        }
    }
}
