using LcdBake.Generator.Tests.Harness;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

public sealed class BarIconAndCanvasTests
{
    private const string Wide = "##### #...#";
    private const string Tall = "## .# ## #.";

    [Fact]
    public void A_bar_rounds_to_the_nearest_dot_and_stops_at_its_ends()
    {
        TestDisplay test = new OneScreen(Live: Property("Bar(X = 3, Y = 2, Width = 20, Height = 5, Min = -10, Max = 30)", "double")
            + Property("Bar(X = 40, Y = 5, Width = 3, Height = 20, Min = -10, Max = 30, Vertical = true)", "double", "Up")).Show();

        foreach ((double value, int dots) in new[] { (0, 5), (0.9, 5), (1, 6), (30, 20), (1e99, 20), (-10, 0), (-11, 0), (double.NaN, 0) })
        {
            test.Lcd.Main.Value = test.Lcd.Main.Up = value;
            test.Flush();
            test.AssertShows(test.Blank().Fill(3, 2, dots, 5).Fill(40, 25 - dots, 3, dots), $"{value}");
        }
    }

    [Fact]
    public void A_bool_an_enum_or_an_int_picks_an_icon()
    {
        TestDisplay test = new OneScreen(Live: Property("""Icon("Wide", "Tall", X = 1, Y = 6)""", "bool", "Either")
            + Property("""Icon("Tall", X = 10)""", "bool", "Lamp")
            + Property("""Icon("Wide", "Wide", "Tall", X = 20)""", "Mode", "State")
            + Property("""Icon("Wide", "Tall", X = 30)""", "int", "Index"))
        {
            Members = """
                [Image("wide.pbm")] public static partial BakedImage Wide { get; }
                [Image("tall.pbm")] public static partial BakedImage Tall { get; }
                """,
        }.Show(project => project.WithPicture("wide.pbm", Wide).WithPicture("tall.pbm", Tall));
        dynamic main = test.Lcd.Main;
        test.AssertShows(test.Blank().Art(1, 6, Wide).Art(20, 0, Wide).Art(30, 0, Wide));

        main.Either = main.Lamp = true;
        main.State = Enum.Parse(main.State.GetType(), "Cool") as dynamic;
        main.Index = 2;
        test.Flush();

        test.AssertShows(test.Blank().Art(1, 6, Tall).Art(10, 0, Tall).Art(20, 0, Tall));
    }

    [Fact]
    public void A_canvas_clips_and_lets_fixed_content_show_through()
    {
        TestDisplay test = new OneScreen("""[Label("axis", Column = 1, Row = 1)]""", "[Canvas(X = 5, Y = 3, Width = 50, Height = 20)] "
            + "public partial LcdCanvas Plot { get; }").Show();
        LcdCanvas plot = test.Lcd.Main.Plot;

        plot.FillBox(-5, 8, 500, 2);
        plot[49, 19] = true;
        test.Flush();
        test.AssertShows(test.Blank().Text(1, 1, "axis").Fill(5, 11, 50, 2).Fill(54, 22, 1, 1));

        plot[49, 19] = false;
        Assert.InRange(test.Flush(), 1, 4);

        plot.Clear();
        test.Flush();
        test.AssertShows(test.Blank().Text(1, 1, "axis"));
    }

    [Fact]
    public void A_canvas_draws_one_Hebrew_letter_but_never_a_word_backwards()
    {
        TestDisplay test =
            new OneScreen { Members = """[Font("h.bdf", Ranges = "5D0-5D1")] public static partial BakedFont Hebrew { get; }""" }
            .Show(project => project.With("h.bdf", BdfFile.Of((0x5D0, Wide), (0x5D1, Tall))));
        BakedFont font = test.Static<BakedFont>("Hebrew");

        Assert.NotEqual(Draw("\uFFFD"), Draw("א"));
        Assert.Equal(Draw("\uFFFD\uFFFD"), Draw("אב"));

        string Draw(string text) => test.Blank().Text(font, text, 0, 0, 32).ToString();
    }
}
