using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Emulator;
using LcdBake.Export.Syntax;
using LcdBake.Screens;
using LcdBake.Tool.Loading;
using LcdBake.Tool.Tests.Fixtures.Panels;
using LcdBake.Tool.Tests.Support;
using Samples;

namespace LcdBake.Tool.Tests.Export;

public sealed class ScreenTests
{
    public static TheoryData<string> ProjectNames => ["Thermostat", "Instrument", "Terminal", "Panels"];

    [NeedsProgramTheory("gcc")]
    [MemberData(nameof(ProjectNames))]
    public void Each_screen_has_its_fixed_content_in_each_language_and_phase(string name) => Visit(name, (display, glass, player) =>
    {
        foreach ((ScreenObject screen, int language) in display.Screens.SelectMany(_ => display.Cultures.Index(), (s, c) => (s, c.Index)))
        {
            var expected = new LcdEmulator(display.Panel);
            _ = new FixedContent(expected, display.Plan, screen.Layer, display.Cultures[language]);
            Assert.Equal(Result.Ok, player.Show(Symbol(display, screen), language));
            for (int phase = 0; phase < 2; phase++)
            {
                glass.AssertShows(expected.Capture(), $"{display.Name}.{screen.Name}, language {language}, phase {phase}");
                glass.Advance(TimeSpan.FromSeconds(0.5));
                expected.Advance(TimeSpan.FromSeconds(0.5));
            }
        }
    });

    [NeedsProgramTheory("gcc")]
    [MemberData(nameof(ProjectNames))]
    public void Each_live_element_can_be_drawn_in_unless_the_header_warns(string name)
    {
        string header = Projects.Export(name).Text;
        MatchCollection warned = Regex.Matches(header, @"// Warning: .*\n#define (\w+)_X ");
        Assert.Equal(name == "Panels" ? ["TEXT_ONLY_MAIN_WIDE"] : [], warned.Select(warning => warning.Groups[1].Value));
        Visit(name, (display, glass, player) =>
        {
            foreach ((ScreenObject screen, LiveProperty live) in display.Screens.SelectMany(Placed, (s, l) => (s, l)))
            {
                player.Show(Symbol(display, screen));
                LcdFrame before = glass.Capture();
                Rect area = live.Name == "Wide" ? default : live.Element.Area;
                (int x, int y, int width, int height) = live.Element.Area;

                Assert.Equal(area.IsEmpty ? Result.Incomplete : Result.Ok, player.Fill(x, y, width, height));
                player.Fill(x + 1, y + 1, 1, 1, ink: false);
                string expected = Dots.Art(
                    before.Width, before.Height, (i, j) => area.Contains(i, j) ? (i, j) != (x + 1, y + 1) : before[i, j]);
                glass.AssertShows(LcdFrame.Parse(expected), $"{display.Name}.{screen.Name}.{live.Name}");
            }
        });
    }

    [NeedsProgramFact("gcc")]
    public void A_reserved_area_is_never_written()
    {
        LcdEmulator glass = Glass.Busy(Reserving.Panel);
        int[] reserved = [.. Enumerable.Range(0x0000, 0x0900), .. Enumerable.Range(0x1000, 0x0200)];
        byte[] before = Array.ConvertAll(reserved, glass.Peek);
        using var player = new Player(Firmware.Of("Panels"), glass);

        player.Init("reserving_display");
        player.Show("reserving_screen_main");

        Assert.Equal(Result.Ok, player.Fill(-10, -10, 500, 500));
        Assert.Equal(before, Array.ConvertAll(reserved, glass.Peek));
    }

    [NeedsProgramFact("gcc")]
    public void Firmware_can_complete_a_blinking_screen_as_the_program_does()
    {
        var expected = new LcdEmulator(PowerSupply.Panel);
        var lcd = new PowerSupply(expected);
        lcd.Alarm.Peak = 3.42;
        lcd.Show(lcd.Alarm);
        LcdEmulator glass = Glass.Busy(PowerSupply.Panel);
        using var player = new Player(Firmware.Of("Instrument"), glass);

        player.Init("power_supply_display");
        player.Show("power_supply_screen_alarm");

        Assert.Equal(Result.Ok, player.DrawText("power_supply_font_bold", "Trip at 3.42 A", 80, 48));
        glass.AssertShows(expected.Capture());
    }

    private static IEnumerable<LiveProperty> Placed(ScreenObject screen) => screen.Live.Where(live => !live.Element.Area.IsEmpty);

    private static string Symbol(DisplayClass display, ScreenObject screen) => CText.Identifier($"{display.Name}_screen_{screen.Name}");

    /// <summary>Starts each display of a project on a chip of its own, which then goes through all its screens.</summary>
    private static void Visit(string name, Action<DisplayClass, LcdEmulator, Player> check) => Projects.Use(name, project =>
    {
        foreach (DisplayClass display in project.Displays)
        {
            LcdEmulator glass = Glass.Busy(display.Panel);
            using var player = new Player(Firmware.Of(name), glass);
            var started = new LcdEmulator(display.Panel);
            display.Create(started).Initialize();

            Assert.Equal(Result.Ok, player.Init(CText.Identifier($"{display.Name}_display")));
            Assert.Equal(started.Registers, glass.Registers);
            glass.AssertShows(started.Capture(), display.Name);
            check(display, glass, player);
        }

        return project.Displays.Count;
    });

    /// <summary>The C# runtime, showing a screen without its live elements.</summary>
    private sealed class FixedContent : LcdDisplay
    {
        public FixedContent(LcdBus bus, DisplayPlan plan, Layer screen, CultureInfo culture)
            : base(bus, plan)
        {
            Culture = culture;
            IEnumerable<Element> elements =
                from element in screen.Stack
                where element is not ValueElement and { Children.Count: 0, VisibleWhen: null }
                select new FixedHandle(element);
            Show(AddScreen(new Screen(new ScreenPlan((ScreenLayers)screen.Traits.Layers, [.. elements]))));
        }

        private sealed class Screen(ScreenPlan plan) : LcdScreen
        {
            protected override ScreenPlan CreateScreenPlan() => plan;
        }
    }
}
