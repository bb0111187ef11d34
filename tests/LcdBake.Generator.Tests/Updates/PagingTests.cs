using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Screens;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>Four text screens of 64 bytes, which differ in one letter, in as much RAM as a test leaves them.</summary>
public sealed class PagingTests
{
    private const string Text = "Screen ?\nthe same second\nand third line";

    [Fact]
    public void The_panel_stays_off_until_the_first_screen_is_shown()
    {
        TestDisplay test = Screens(pages: 4).Connect();

        test.Display.Initialize();
        test.Flush();

        Assert.Equal(DisplayMode.Off, test.Glass.Registers.DisplayMode);
        test.AssertShows(test.Blank());
    }

    [Fact]
    public void The_least_recently_shown_screen_goes_and_its_successor_is_sent_as_a_difference()
    {
        TestDisplay test = Screens(pages: 3).Connect();
        Show(test, "ABC");

        Assert.Equal([3, 3], Show(test, "AB"));
        Assert.InRange(Show(test, "D")[0], 4, 8);
        Assert.Equal([3, 3, 3], Show(test, "ABD"));
        Assert.InRange(Show(test, "C")[0], 4, 8);
        Assert.Equal([3, 3], Show(test, "BD"));
    }

    [Fact]
    public void With_one_page_each_screen_is_a_difference()
    {
        TestDisplay test = Screens(pages: 1).Connect();
        Show(test, "A");

        Assert.All(Show(test, "BCDA"), cost => Assert.InRange(cost, 1, 5));
    }

    [Fact]
    public void With_a_spare_page_a_screen_appears_whole()
    {
        TappedBus? bus = null;
        var test = new TestDisplay(Screens(pages: 2).Assembly.GetType("Display")!, new(), glass => bus = new TappedBus(glass));
        HashSet<LcdFrame> seen = [];
        test.Display.Initialize();
        bus!.After = () => seen.Add(test.Glass.Capture());

        Show(test, "ABCDBA");

        Assert.Equal(1 + 4, seen.Count);
    }

    [Theory]
    [InlineData("""[Label("one")]""", """[Label("two")]""", "")]
    [InlineData("", "", "[Screen] public partial class CountScreen { [Field] public partial int Value { get; set; } }")]
    public void A_little_text_does_not_cost_a_picture_its_page(string first, string second, string other)
    {
        using Project project = new Project($$"""
            [Lcd(240, 128)] public partial class Display
            {
                [Image("a.pbm")] public static partial BakedImage First { get; }
                [Image("b.pbm")] public static partial BakedImage Second { get; }
                [Screen, Picture(nameof(First), Row = 1)] {{first}} public partial class AScreen;
                [Screen, Picture(nameof(Second), Row = 1)] {{second}} public partial class BScreen;
                {{other}}
            }
            """).With("a.pbm", WorkloadInput.Noise("a", height: 120)).With("b.pbm", WorkloadInput.Noise("b", height: 120));
        TestDisplay test = project.Build().Connect();
        BakedImage picture = test.Static<BakedImage>("First");
        test.Show("A");
        Assert.InRange(test.Show("B"), 3840, 3900);

        Assert.InRange(test.Show("A"), 3, 11);
        test.AssertShows(test.Blank().Text(0, 0, first == "" ? "" : "one").Paint(0, 8, 240, 120, (x, y) => picture[x, y]));
    }

    [Theory]
    [InlineData("""[Label("one")]""", """[Label("two")]""", "")]
    [InlineData("", "", "[Screen] public partial class CountScreen { [Field] public partial int Value { get; set; } }")]
    public void A_little_text_does_not_cost_a_canvas_its_page(string first, string second, string other)
    {
        TestDisplay test = Canvases("", first, second, other);
        test.Lcd.A.Plot.FillBox(0, 8, 240, 120);
        test.Show("A");
        Assert.InRange(test.Show("B"), 1, 3900);

        Assert.InRange(test.Show("A"), 3, 11);
        test.AssertShows(test.Blank().Text(0, 0, first == "" ? "" : "one").Fill(0, 8, 240, 120));
    }

    [Fact]
    public void Declared_graphic_pages_keep_two_dense_canvases_in_8_KB()
    {
        TestDisplay test = Canvases(", GraphicArea(0, Pages = 2)", """[Label("one")]""", """[Label("two")]""", "");
        var random = new Random(1);
        bool[] dots = [.. Enumerable.Range(0, 240 * 120).Select(_ => random.Next(2) == 1)];
        for (int dot = 0; dot < dots.Length; dot++)
        {
            LcdCanvas plot = dots[dot] ? test.Lcd.A.Plot : test.Lcd.B.Plot;
            plot[dot % 240, 8 + (dot / 240)] = true;
        }

        test.Show("A");
        test.Show("B");

        Assert.InRange(test.Show("A"), 3, 11);
        test.AssertShows(test.Blank().Text(0, 0, "one").Paint(0, 8, 240, 120, (x, y) => dots[(y * 240) + x]));
    }

    [Fact]
    public void A_terminal_scrolls_through_the_idle_pages_of_a_pinned_area_and_no_further()
    {
        TestDisplay test = new OneScreen(Live: "[Terminal] public partial LcdTerminal Log { get; }")
        {
            Lcd = "240, 128",
            Map = "[TextArea(0, Pages = 6)]",
        }.Show();
        string[] lines = [.. Enumerable.Range(0, 200).Select(index => new string((char)('A' + (index % 26)), 30))];
        long total = 0;
        foreach (string line in lines)
        {
            test.Lcd.Main.Log.WriteLine(line);
            total += test.Flush();
            Assert.InRange(test.Glass.Registers.TextHome, 0, 5 * 480);
        }

        Assert.InRange(total, 1, 48 * lines.Length);
        test.AssertShows(test.Blank().Text(0, 0, string.Join('\n', lines[^16..])));
    }

    [Fact]
    public void Pinned_areas_stay_and_a_reserved_area_is_never_written()
    {
        TestDisplay test = new OneScreen("""[Label("Привет")]""", "[Canvas(Row = 1)] public partial LcdCanvas Plot { get; }")
        {
            Map = "[TextArea(0x0100, Columns = 20), GraphicArea(0x0400), CharacterRam(Offset = 2)]"
                + "[ReservedArea(0, 0x100), ReservedArea(0x600, 0x800)]",
        }.Show();
        int[] reserved = [.. Enumerable.Range(0, 0x100), .. Enumerable.Range(0x600, 0x800)];
        var untouched = new LcdEmulator(test.Glass.Panel, new LcdEmulatorOptions { Seed = 1 });

        test.Lcd.Main.Plot.FillBox(0, 0, 128, 24);
        test.Flush();

        test.AssertShows(test.Blank().Text(0, 0, "Привет").Fill(0, 8, 128, 24));
        Assert.Equal(reserved.Select(untouched.Peek), reserved.Select(test.Glass.Peek));
        Assert.True(test.Glass.Registers is { TextHome: 0x100, TextArea: 20, GraphicHome: 0x400, OffsetRegister: 2 });
    }

    [Fact]
    public void A_meter_may_have_a_screen_for_the_current()
    {
        TestDisplay test = new OneScreen { Members = "[Screen] public partial class CurrentScreen;" }.Show();

        test.Show("Current");

        Assert.Equal("CurrentScreen", test.Display.Shown!.GetType().Name);
    }

    [Fact]
    public void Another_displays_screen_is_refused()
    {
        Build build = Screens(pages: 4);

        Assert.Throws<ArgumentException>(() => build.Connect().Display.Show(build.Connect().Screen("A")));
    }

    private static Build Screens(int pages)
    {
        IEnumerable<string> screens =
            "ABCD".Select(name => $"[Screen, Label(@\"{Text.Replace('?', name)}\")] public partial class {name}Screen;");
        string map = $"[Lcd(128, 32), ReservedArea({64 * pages}, {8192 - (64 * pages)})]";
        return new Project($"{map} public partial class Display {{ {string.Concat(screens)} }}").Build();
    }

    private static long[] Show(TestDisplay test, string screens) =>
    [
        .. screens.Select(name =>
        {
            long cost = test.Show(name.ToString());
            test.AssertShows(test.Blank().Text(0, 0, Text.Replace('?', name)));
            return cost;
        }),
    ];

    private static TestDisplay Canvases(string map, string first, string second, string other) => new Project($$"""
        [Lcd(240, 128){{map}}] public partial class Display
        {
            [Screen] {{first}} public partial class AScreen { [Canvas] public partial LcdCanvas Plot { get; } }
            [Screen] {{second}} public partial class BScreen { [Canvas] public partial LcdCanvas Plot { get; } }
            {{other}}
        }
        """).Build().Connect();
}
