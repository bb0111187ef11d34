using LcdBake.Emulator;
using LcdBake.Tool.Tests.Fixtures.Panels;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Export;

public sealed class DrawingTests
{
    // Letters, stand-ins, invisible and unknown characters, in UTF-8 of each length.
    private static readonly string[] Pieces =
        ["W", "y", "j", "8", " ", "é", "Ж", "ё", "−", "’", "\u202F", "\t", "\u200B", "\r", "\n", "\u0001", "漢", "😀", "\U000E0100", "█"];

    private static readonly (string Symbol, BakedFont Font)[] Fonts =
        [("art_font_heading", Art.Heading), ("art_font_huge", Art.Huge), ("art_font_tripled", Art.Tripled)];

    public static TheoryData<string> Displays => ["five", "six", "seven", "eight"];

    [NeedsProgramTheory("gcc")]
    [MemberData(nameof(Displays))]
    public void Text_images_and_boxes_have_the_dots_that_a_canvas_gives_them(string display)
    {
        LcdPanel panel = display switch { "five" => Five.Panel, "six" => Six.Panel, "seven" => Seven.Panel, _ => Eight.Panel };
        LcdEmulator glass = Glass.Busy(panel);
        using Player player = Start(glass, display);
        var canvas = new LcdCanvas(panel.Width, panel.Height);
        var random = new Random(panel.CellWidth);
        for (int step = 0; step < 60; step++)
        {
            (int x, int y, bool ink) = (random.Next(-60, panel.Width), random.Next(-50, panel.Height), random.Next(3) > 0);
            (int width, int height) = (random.Next(-5, 70), random.Next(-5, 70));
            (string symbol, BakedFont font) = Fonts[step % Fonts.Length];
            string text = string.Concat(random.GetItems(Pieces, 7));

            canvas.FillBox(y, x, width, height, ink: !ink);
            canvas.DrawImage(Art.House, x + width, y + height);
            canvas.DrawText(font, text, x, y, ink);
            Assert.Equal(Result.Ok, player.Fill(y, x, width, height, !ink));
            Assert.Equal(Result.Ok, player.DrawImage("art_image_house", x + width, y + height));
            Assert.Equal(Result.Ok, player.DrawText(symbol, text, x, y, ink));

            glass.AssertShows(canvas, $"Step {step}");
            Assert.Equal(font.Measure(text), player.Measure(symbol, text));
        }
    }

    [NeedsProgramTheory("gcc")]
    [InlineData("4180", "A\uFFFD")]
    [InlineData("D041", "\uFFFDA")]
    [InlineData("C181", "\uFFFD\uFFFD")]
    [InlineData("EDA080", "\uFFFD\uFFFD\uFFFD")]
    [InlineData("FF41F09F98", "\uFFFDA\uFFFD")]
    public void Bytes_that_are_no_utf8_show_as_the_replacement_glyph(string bytes, string shown)
    {
        LcdEmulator glass = Glass.Busy(Six.Panel);
        using Player player = Start(glass, "six");
        var canvas = new LcdCanvas(glass.Panel.Width, glass.Panel.Height);

        // What follows the NUL would show if the end were passed.
        player.DrawText("art_font_tripled", Convert.FromHexString(bytes + "00414100"), 0, 0);

        Assert.Equal(shown, System.Text.Encoding.UTF8.GetString(Convert.FromHexString(bytes)));
        canvas.DrawText(Art.Tripled, shown, 0, 0);
        glass.AssertShows(canvas);
    }

    [NeedsProgramFact("gcc")]
    public void Ranges_shrink_the_fonts_and_what_is_left_out_shows_as_unknown()
    {
        Exported whole = Projects.Export("Panels");
        Exported digits = whole.WithRanges("2D,30-39");
        LcdEmulator glass = Glass.Busy(Six.Panel);
        using var player = new Player(new Firmware(digits), glass);
        var canvas = new LcdCanvas(glass.Panel.Width, glass.Panel.Height);

        player.Init("six_display");
        player.DrawText("art_font_heading", "−21 A\u200B9", 0, 0);

#pragma warning disable LCD110 // The missing character stands for the one that the export leaves out.
        canvas.DrawText(Art.Heading, "−21 漢9", 0, 0);
#pragma warning restore LCD110
        glass.AssertShows(canvas);
        Assert.InRange(TableBytes(digits), 1, TableBytes(whole) / 4);

        static int TableBytes(Exported export) => export.Plan.Drawing.Symbols.Sum(symbol => symbol.FullSize);
    }

    [NeedsProgramFact("gcc")]
    public void Printing_uses_the_rom_in_both_halves_and_stops_at_the_edge()
    {
        LcdEmulator glass = Glass.Busy(Eight.Panel);
        using Player player = Start(glass, "eight");

        Assert.Equal(Result.Ok, player.Print("Café\nin the lower half of it", 2, 7));
        Assert.Equal(Result.Incomplete, player.Print("xЖ!", -1, 15));

        string[] rows = Array.ConvertAll(glass.CaptureText().Split('\n'), row => row.TrimEnd());
        Assert.Equal(["  Café", "  in the lower half", "", "?!"], [.. rows[7..10], rows[15]]);
        Assert.Empty(glass.Violations);
    }

    [NeedsProgramFact("gcc")]
    public void A_display_without_screens_prints_its_own_glyphs()
    {
        LcdEmulator glass = Glass.Busy(Five.Panel);
        using Player player = Start(glass, "five");

        Assert.Equal(Result.Ok, player.Print("⏚", 0, 0));

        LcdFrame frame = glass.Capture();
        Dots.AssertEqual("..#..\n..#..\n#####\n.....\n.###.", Dots.Art(5, 5, (x, y) => frame[x, y]));
    }

    private static Player Start(LcdEmulator glass, string display)
    {
        var player = new Player(Firmware.Of("Panels"), glass);
        Assert.Equal(Result.Ok, player.Init($"{display}_display"));
        return player;
    }
}
