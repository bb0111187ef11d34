using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Firmware.Tests.Api;

/// <summary>What a flush costs in bus writes, and how it shares them out under a limit.</summary>
public sealed class FlushTests
{
    private const string Displays = """
        [Lcd(240, 128)]
        public partial class Browser
        {
            [Screen, Label("Files")]
            public partial class MainScreen
            {
                [List(Row = 2, Rows = 14)] public partial LcdList Files { get; }
            }
        }

        [Lcd(240, 128, CellWidth = 6)]
        public partial class Setup
        {
            [Font(Proportional = true)] public static partial BakedFont Text { get; }

            [Screen, Menu(X = 9, Y = 5, Width = 220, RowHeight = 19, Font = nameof(Text))]
            public partial class MainScreen
            {
                [MenuItem("Gain")] public partial int Gain { get; set; }
                [MenuItem("Offset")] public partial int Offset { get; set; }
                [MenuItem("Range")] public partial int Range { get; set; }
                [MenuItem("Beeper")] public partial bool Beeper { get; set; }
            }
        }

        [Lcd(240, 128)]
        public partial class Meter
        {
            [Font(Scale = 3)] public static partial BakedFont Big { get; }

            [Screen]
            public partial class MainScreen
            {
                [Field(Font = nameof(Big), Width = 240)] public partial int Fast { get; set; }
                [Field(Row = 15, Columns = 8)] public partial int Slow { get; set; }
            }
        }

        [Lcd(240, 128)]
        public partial class Bare;
        """;

    [NeedsProgramFact("gcc")]
    public void A_list_in_the_built_in_font_scrolls_as_character_codes()
    {
        string[] names = [.. Enumerable.Range(0, 40).Select(number => $"{(char)('a' + (number % 26))}_log_{number * 37}.csv")];
        (HostProgram program, TestDisplay expected) = Run("Browser", $$"""
            static const char *const names[] = { "{{string.Join("\", \"", names)}}" };
            browser_main_set_files(&lcd, names, 40);
            browser_main_set_files_index(&lcd, 20);
            report(browser_show(&lcd, BROWSER_SCREEN_MAIN));
            browser_press(&lcd, LCDBAKE_KEY_DOWN);
            report(browser_flush(&lcd));
            """);
        (expected.Lcd.Main.Files.Items, expected.Lcd.Main.Files.SelectedIndex) = (names, 20);
        expected.Show();

        AssertKeyCosts(program, expected, mostWrites: 700);
    }

    [NeedsProgramFact("gcc")]
    public void A_highlight_moves_in_the_text_layer_without_repainting_its_rows()
    {
        (HostProgram program, TestDisplay expected) = Run("Setup", """
            report(setup_show(&lcd, SETUP_SCREEN_MAIN));
            setup_press(&lcd, LCDBAKE_KEY_DOWN);
            report(setup_flush(&lcd));
            """);
        expected.Show();

        // Its two rows would be 1,406 bytes of graphics.
        AssertKeyCosts(program, expected, mostWrites: 150);
    }

    [NeedsProgramFact("gcc")]
    public void Filling_whole_cells_costs_little_more_than_a_write_a_byte()
    {
        TestProject project = Projects.Compile(Displays, "Bare");
        var program = new HostProgram(project.Export, project.Baked.Displays[0].Panel, """
            int main(void)
            {
                lcdbake_lcd lcd;
                report(lcdbake_init(&lcd, &bare_display, &bus));
                report(lcdbake_fill(&lcd, 64, 32, 128, 64, 1));
            }
            """);

        Assert.Equal(("0", "0"), (program.Step(), program.Step()));

        LcdFrame shown = program.Glass.Capture();
        Dots.AssertEqual(
            Dots.Art(240, 128, (x, y) => x is >= 64 and < 192 && y is >= 32 and < 96), Dots.Art(240, 128, (x, y) => shown[x, y]));
        Assert.InRange(program.Writes, 1024, 1350);
    }

    [NeedsProgramFact("gcc")]
    public void A_value_that_changes_before_every_call_starves_no_other_and_no_call_goes_far_past_its_limit()
    {
        const int Calls = 60;
        (HostProgram program, TestDisplay expected) = Run("Meter", $$"""
            report(meter_show(&lcd, METER_SCREEN_MAIN));
            meter_set_flush_limit(&lcd, 32);
            meter_main_set_slow(&lcd, 4711);
            for (int32_t call = 1; call <= {{Calls}}; call++) {
                meter_main_set_fast(&lcd, call * 1234567);
                report(meter_flush(&lcd) == LCDBAKE_MORE);
            }
            """);
        expected.Lcd.Main.Slow = 4711;
        expected.Show();
        program.Step();

        for (int call = 0; call < Calls; call++)
        {
            Assert.Equal("1", program.Step());
            Assert.InRange(program.Writes, 0, 32 + 5);
        }

        Dots.AssertEqual(LastRow(expected.Glass.Capture()), LastRow(program.Glass.Capture()));

        static string LastRow(LcdFrame frame) => Dots.Art(240, 8, (x, y) => frame[x, 120 + y]);
    }

    [NeedsProgramFact("gcc")]
    public void With_a_limit_a_busy_chip_ends_each_call_soon_and_a_dead_one_times_out()
    {
        (HostProgram program, TestDisplay expected) = Run(
            "Meter",
            """
            lcdbake_bus polled = bus;
            polled.read_status = read_status;
            meter_init(&lcd, &polled);
            meter_set_flush_limit(&lcd, 32);
            meter_main_set_fast(&lcd, 12345);
            lcdbake_result result = meter_show(&lcd, METER_SCREEN_MAIN);
            for (long call = 0; result == LCDBAKE_MORE; call++) {
                answers = call % 3 == 0 ? call % 41 : 1000;
                result = meter_flush(&lcd);
            }
            report(result);

            long calls = 0;
            answers = 0;
            meter_main_set_fast(&lcd, 1);
            while ((result = meter_flush(&lcd)) == LCDBAKE_MORE) {
                calls++;
            }
            report(result == LCDBAKE_TIMEOUT && calls >= 5 && -answers >= (long)LCDBAKE_MAX_POLLS);
            """,
            "static long answers = 1000; static uint8_t read_status(void *context) { (void)context; return answers-- > 0 ? 0x2B : 0; }");
        expected.Lcd.Main.Fast = 12345;
        expected.Show();

        Assert.Equal("0", program.Step());
        program.AssertShows(expected.Glass);
        Assert.Equal("1", program.Step());
    }

    private static void AssertKeyCosts(HostProgram program, TestDisplay expected, int mostWrites)
    {
        expected.Display.Press(LcdKey.Down);
        expected.Flush();

        Assert.Equal(("0", "0"), (program.Step(), program.Step()));
        program.AssertShows(expected.Glass);
        Assert.InRange(program.Writes, 1, mostWrites);
    }

    private static (HostProgram, TestDisplay) Run(string display, string statements, string functions = "")
    {
        (TestProject project, string prefix) = (Projects.Compile(Displays, display), display.ToLowerInvariant());
        var expected = new TestDisplay(project.Assembly.GetType(display)!, new LcdEmulatorOptions());
        string code = $"static {prefix}_state lcd;\n{functions}\nint main(void)\n{{\n{prefix}_init(&lcd, &bus);\n{statements}\n}}";
        return (new HostProgram(project.Export, expected.Glass.Panel, code), expected);
    }
}
