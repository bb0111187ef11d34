using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Screens;

public sealed class FixedElementTests
{
    private const string Ring = ".###. #...# #...# .###.";

    [Theory]
    [InlineData("""[Label("abc", Column = 2, Row = 1)]""", "\n  abc")]
    [InlineData("""[Label("abc", X = 16, Y = 8)]""", "\n  abc")]
    [InlineData("""[Label("abc", Align = TextAlign.Right)]""", "             abc")]
    [InlineData("""[Label("abcd", Align = TextAlign.Center)]""", "      abcd")]
    [InlineData("""[Label("abc", Column = 1, Columns = 6, Align = TextAlign.Center)]""", "  abc")]
    [InlineData("""[Label("one\ntwo\r\nthree")]""", "one\ntwo\nthree")]
    [InlineData("""[Label("the quick brown fox", Columns = 10, Rows = 2)]""", "the quick\nbrown fox")]
    [InlineData("""[Label("to be or not", Columns = 6, Rows = 3, Align = TextAlign.Right)]""", " to be\nor not")]
    [InlineData("""[Label("Cafe\u0301 Ж€")]""", "Café Ж€")]
    [InlineData("""[Label("0123456789ABCDEF", Row = 3)]""", "\n\n\n0123456789ABCDEF")]
    [InlineData("""[Label("")]""", "")]
    public void A_label_is_placed_aligned_and_wrapped(string label, string expected)
    {
        TestDisplay test = new OneScreen(label).Show();

        test.AssertShows(test.Blank().Text(0, 0, expected));
    }

    [Fact]
    public void An_inverted_label_darkens_its_box_or_with_no_width_only_its_text()
    {
        TestDisplay test = new OneScreen("""
            [Label("ab", Column = 1, Columns = 6, Align = TextAlign.Center, Invert = true)]
            [Label("cd", Column = 3, Row = 2, Invert = true)]
            """).Show();

        test.AssertShows(test.Blank().Fill(8, 0, 48, 8).Text(3, 0, "ab", ink: false).Fill(24, 16, 16, 8).Text(3, 2, "cd", ink: false));
    }

    [Fact]
    public void A_label_in_a_baked_font_sits_at_any_dot()
    {
        TestDisplay test = new OneScreen("""
            [Label("Hi", X = 3, Y = 1, Font = nameof(Big))]
            [Label("7", X = 51, Y = 13, Width = 70, Font = nameof(Big), Align = TextAlign.Right)]
            """).Show();
        BakedFont big = test.Static<BakedFont>("Big");

        test.AssertShows(test.Blank().Text(big, "Hi", 3, 1).Text(big, "7", 121 - big.Measure("7"), 13));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(7)]
    [InlineData(8)]
    public void Lines_and_boxes_reach_the_last_dot_of_the_panel(int cell)
    {
        TestDisplay test = new OneScreen("[Box(0, 0, 128, 32), Box(10, 10, 7, 3, Fill = true), Line(20, 4, 30, 14), Line(50, 20, 40, 20)]")
        {
            Lcd = $"128, 32, CellWidth = {cell}",
        }.Show();

        test.AssertShows(test.Blank()
            .Fill(0, 0, 128, 32).Fill(1, 1, 126, 30, ink: false).Fill(10, 10, 7, 3).Paint(20, 4, 11, 11, (x, y) => x == y)
            .Fill(40, 20, 11, 1));
    }

    [Theory]
    [InlineData("Or")]
    [InlineData("Xor")]
    [InlineData("And")]
    [InlineData("Attribute")]
    public void Elements_are_painted_in_order_whatever_the_merge_mode(string merge)
    {
        TestDisplay test = new OneScreen("""[Label("MMMM"), Picture("Ring", X = 5, Y = 2), Line(0, 3, 40, 3), Label("x", Column = 4)]""")
        {
            Lcd = $"128, 32, Merge = LayerMerge.{merge}",
            Members = """[Image("ring.pbm")] public static partial BakedImage Ring { get; }""",
        }.Show(project => project.WithPicture("ring.pbm", Ring));

        test.AssertShows(test.Blank().Text(0, 0, "MMMM").Art(5, 2, Ring).Fill(0, 3, 41, 1).Text(4, 0, "x"));
    }

    [Fact]
    public void A_glyph_adds_to_the_built_in_font_or_overrides_it()
    {
        TestDisplay test = new OneScreen("""[Label("A⏚B")]""") { Map = $"""[Glyph("⏚", "{Ring}"), Glyph("A", "########")]""" }.Show();

        test.AssertShows(test.Blank().Fill(0, 0, 8, 1).Art(11, 0, Ring).Text(2, 0, "B"));
    }

    [Fact]
    public void The_katakana_ROM_serves_katakana_and_tiles_serve_small_letters()
    {
        TestDisplay test = new OneScreen("""[Label("ｵﾝﾄﾞ 21 ok")]""") { Lcd = "128, 32, Rom = CharacterRom.Katakana" }.Show();

        test.AssertShows(test.Blank().Text(0, 0, "ｵﾝﾄﾞ 21 ok"));
        Assert.StartsWith("ｵﾝﾄﾞ 21 ", test.Text[0], StringComparison.Ordinal);
    }
}
