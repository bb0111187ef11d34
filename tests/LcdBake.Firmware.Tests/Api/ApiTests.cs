using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Export.Arduino;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Tool.Common;
using LcdBake.Tool.Export;

namespace LcdBake.Firmware.Tests.Api;

/// <summary>What comparing dots with C# does not show: callbacks, costs, warnings, free boxes and faults.</summary>
public sealed class ApiTests
{
    private const string Displays = """
        [Lcd(240, 128, Rotation = LcdRotation.Rotate90)]
        public partial class Scope
        {
            [Screen, Box(0, 0, 128, 240)]
            public partial class SmallScreen
            {
                [Canvas(X = 11, Y = 21, Width = 30, Height = 20)] public partial LcdCanvas Plot { get; }
                [Field(Column = 1, Row = 10, Columns = 10, Format = "0.0E+0")] public partial double Tiny { get; set; }
                [Field(Column = 1, Row = 12, Columns = 4)] public partial int Count { get; set; }
            }

            [Screen]
            public partial class LargeScreen
            {
                [Terminal(Rows = 20)] public partial LcdTerminal Log { get; }
                [Canvas(X = 11, Y = 171, Width = 30, Height = 20)] public partial LcdCanvas Plot { get; }
            }
        }

        [Lcd(240, 128, Vram = 512)]
        public partial class Cramped
        {
            [Screen, Label("Only the ROM")]
            public partial class MainScreen
            {
                [Field(Row = 1, Format = "On;Off")] public partial bool Output { get; set; }
            }
        }

        [Lcd(240, 128)]
        public partial class Meter
        {
            [Screen, Label("Volts")]
            public partial class MainScreen
            {
                [Condition] public partial bool Shown { get; set; }
                [Field(Row = 2, Columns = 8, Format = "0.0")] public partial double Volts { get; set; }
                [Field(Row = 3, Columns = 8, VisibleWhen = nameof(Shown))] public partial int Hidden { get; set; }
                [Field(Row = 5, Columns = 12)] public partial string Message { get; set; }
                [Field(Row = 9, Columns = 4)] public partial int Covered { get; set; }
            }

            [Screen, Label("Another screen")]
            public partial class OtherScreen;

            [Popup(Row = 8, Columns = 10, Rows = 3), Label("Note")]
            public partial class NotePopup;
        }
        """;

    [Fact]
    public void What_c_cannot_show_is_a_warning_that_names_the_element() => Assert.Collection(
        Projects.Compile(Displays, "Scope").Export.Warnings,
        warning => Assert.Matches("^Small.Tiny: Format .0.0E\\+0. is not a fixed-point number", warning));

    [Fact]
    public void A_display_with_no_ram_for_tiles_keeps_its_fixed_screens_and_says_so()
    {
        Exported header = Projects.Compile(Displays, "Cramped").Export;

        Assert.Matches("^Cramped has no live screens in C.*Main.Output", header.Warnings[0]);
        Assert.Contains("cramped_screen_main[", header.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("cramped_flush", header.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void An_arduino_library_replaces_only_an_earlier_export()
    {
        using var scratch = new Scratch();
        scratch.Write("theirs/library.properties", "name=Theirs");

        Assert.Throws<InputException>(() => Export("Terminal", "theirs"));
        Export("Terminal", "ours");
        Export("Thermostat", "ours");

        Assert.Equal(["library.properties"], scratch.List("theirs"));
        Assert.Equal(["ThermostatScreens.c"], scratch.List("ours/src").Where(name => name.EndsWith(".c", StringComparison.Ordinal)));

        void Export(string sample, string folder)
        {
            ExportFolder.Arduino.Check("--arduino", scratch[folder]);
            ExportFolder.Arduino.Write(scratch[folder], ArduinoLibrary.Files(Projects.Named(sample).Export.Plan));
        }
    }

    [NeedsProgramTheory("gcc")]
    [InlineData("Small")]
    [InlineData("Large")]
    public void A_blank_box_can_be_drawn_in_and_says_when_a_flush_has_erased_it(string screen)
    {
        TestProject project = Projects.Compile(Displays, "Scope");
        string box = $"SCOPE_{screen.ToUpperInvariant()}_PLOT";
        HostProgram program = Run(project, "scope", $"""
            scope_show(&lcd, SCOPE_SCREEN_{screen.ToUpperInvariant()});
            report(scope_needs_drawing(&lcd));
            report(lcdbake_fill(scope_canvas(&lcd), {box}_X + 2, {box}_Y + 3, 25, 9, 1));
            report(lcdbake_draw_text(scope_canvas(&lcd), &scope_cell_font, "Fy", {box}_X + 3, {box}_Y + 4, 0));
            scope_small_set_count(&lcd, 7);
            scope_flush(&lcd);
            report(scope_needs_drawing(&lcd));
            """);
        (dynamic lcd, LcdEmulator expected) = Connect(project);
        dynamic shown = screen == "Small" ? lcd.Small : lcd.Large;
        LcdCanvas plot = shown.Plot;
        lcd.Small.Count = 7;
        plot.FillBox(2, 3, 25, 9);
        foreach ((int index, char letter) in "Fy".Index())
        {
            Text.BuiltInFont.TryGetCell(letter, 8, out ulong dots);
            foreach (int bit in Enumerable.Range(0, 64).Where(bit => (dots >> bit & 1) != 0))
            {
                plot[3 + (8 * index) + 7 - (bit % 8), 4 + (bit / 8)] = false;
            }
        }

        lcd.Show(shown);

        Assert.Equal(["1", "0", "0", "0"], Enumerable.Range(0, 4).Select(_ => program.Step()));

        // The field that C cannot format is blank there.
        (LcdFrame actual, LcdFrame wanted) = (program.Glass.Capture(), expected.Capture());
        Dots.AssertEqual(
            Dots.Art(240, 128, (x, y) => wanted[x, y] && (screen, x, y) is not ("Small", >= 152 and < 160, >= 8 and < 88)),
            Dots.Art(240, 128, (x, y) => actual[x, y]));
        Assert.Empty(program.Glass.Violations);
    }

    [NeedsProgramFact("gcc")]
    public void A_flush_sends_only_what_changed_and_a_screen_stays_in_display_ram()
    {
        (string Code, int MostWrites)[] steps =
        [
            ("meter_main_set_volts(&lcd, 215); meter_main_set_message(&lcd, \"Ready now\"); meter_show(&lcd, METER_SCREEN_MAIN)", 1000),
            ("meter_main_set_volts(&lcd, 216); meter_flush(&lcd)", 13),
            ("meter_main_set_message(&lcd, \"Ready how\"); meter_flush(&lcd)", 13),
            ("meter_main_set_volts(&lcd, 216); meter_main_set_message(&lcd, \"Ready how\"); meter_flush(&lcd)", 0),
            ("meter_main_set_hidden(&lcd, 5); meter_advance(&lcd, 700); meter_flush(&lcd)", 0),
            ("meter_show(&lcd, METER_SCREEN_OTHER)", 700),
            ("meter_show(&lcd, METER_SCREEN_MAIN)", 3),
            ("meter_open(&lcd, METER_POPUP_NOTE)", 100),
            ("meter_main_set_covered(&lcd, 42); meter_flush(&lcd)", 0),
        ];

        HostProgram program =
            Run(Projects.Compile(Displays, "Meter"), "meter", string.Concat(steps.Select(step => step.Code + "; report(0);\n")));

        Assert.All(steps, step => Assert.True(program.Step() == "0" && program.Writes <= step.MostWrites, $"{program.Writes} writes"));
    }

    [NeedsProgramFact("gcc")]
    public void Overlong_strings_bad_arguments_and_blanking_leave_the_picture_of_csharp()
    {
        TestProject project = Projects.Compile(Displays, "Meter");
        HostProgram program = Run(project, "meter", """
            char *text = (char *)calloc(100001, 1);
            meter_main_set_message(&lcd, NULL);
            meter_main_set_message(&lcd, (const char *)memset(text, 'x', 100000));
            free(text);
            meter_main_set_volts(&lcd, INT32_MIN);
            meter_set_language(&lcd, 1);
            meter_show(&lcd, METER_SCREEN_MAIN);
            report(meter_show(&lcd, -1) + meter_show(&lcd, METER_POPUP_NOTE) + meter_open(&lcd, METER_SCREEN_MAIN));
            report(meter_press(&lcd, (lcdbake_key)6));
            meter_turn_off(&lcd);
            meter_main_set_covered(&lcd, 1);
            report(meter_flush(&lcd));
            report(meter_turn_on(&lcd));
            report(meter_refresh(&lcd));
            """);
        (dynamic lcd, LcdEmulator expected) = Connect(project);
        (lcd.Main.Message, lcd.Main.Volts) = (new string('x', 100_000), int.MinValue / 10.0);
        lcd.Show(lcd.Main);
        Action[] steps =
            [() => { }, () => { }, () => lcd.TurnOff(), () => { lcd.Main.Covered = 1; lcd.TurnOn(); }, program.Glass.PowerCycle];

        foreach ((int index, Action step) in steps.Index())
        {
            step();
            Assert.Equal(index == 0 ? "3" : "0", program.Step());
            program.AssertShows(expected, $"Step {index}");
        }
    }

    [NeedsProgramFact("gcc")]
    public void A_dead_chip_times_out_and_a_refresh_brings_the_picture_back()
    {
        TestProject project = Projects.Compile(Displays, "Meter");
        HostProgram program = Run(
            project,
            "meter",
            """
            lcdbake_bus polled = bus;
            polled.read_status = read_status;
            meter_init(&lcd, &polled);
            meter_main_set_volts(&lcd, 215);
            answers = 700;
            report(meter_show(&lcd, METER_SCREEN_MAIN));
            answers = 1000000;
            report(meter_flush(&lcd));
            report(meter_refresh(&lcd));
            """,
            "static long answers = 1000; static uint8_t read_status(void *context) { (void)context; return answers-- > 0 ? 0x2B : 0; }");
        (dynamic lcd, LcdEmulator expected) = Connect(project);
        lcd.Main.Volts = 21.5;
        lcd.Show(lcd.Main);

        Assert.Equal(("2", "2", 0, "0"), (program.Step(), program.Step(), program.Writes, program.Step()));
        program.AssertShows(expected);
    }

    [NeedsProgramFact("gcc")]
    public void Menus_and_lists_call_back_and_a_callback_may_use_the_display()
    {
        HostProgram program = Run(
            Projects.Named("Instrument"),
            "power_supply",
            """
            power_supply_settings_on_volts_changed(&lcd, volts_changed);
            power_supply_settings_on_name_changed(&lcd, name_changed);
            power_supply_reset_on_confirm(&lcd, confirm);
            power_supply_presets_on_files_activated(&lcd, activated);
            power_supply_presets_set_files_source(&lcd, row, NULL, 100000);
            power_supply_show(&lcd, POWER_SUPPLY_SCREEN_SETTINGS);
            press("EUUBELUUE");
            press("DDDDDDEURUUE");
            press("DDEDE");
            report(power_supply_top_popup(&lcd));
            press("UUUUE");
            power_supply_turn(&lcd, 77777);
            power_supply_flush(&lcd);
            press("E");
            report(rows_read < 100);
            """,
            """
            static int rows_read;
            static const char *row(const void *context, int index) { (void)context; rows_read++; return index % 2 ? "odd" : NULL; }
            static void volts_changed(power_supply_state *state, int32_t value) { (void)state; report(value); }
            static void name_changed(power_supply_state *state, const char *value) { (void)state; report_text(value); }
            static void confirm(power_supply_state *state) { report(power_supply_close(state)); }
            static void activated(power_supply_state *state, int index) { (void)state; report(index); }
            static void press(const char *keys)
            {
                for (const char *names = "UDLREB"; *keys != '\0'; keys++) {
                    power_supply_press(&lcd, (lcdbake_key)(strchr(names, *keys) - names));
                }
            }
            """);

        Assert.Equal(["20", "AB", "0", "255", "77777", "1"], Enumerable.Range(0, 6).Select(_ => program.Step()));
    }

    [Theory]
    [InlineData("_paint_menu")]
    [InlineData("_add_sample")]
    [InlineData("_TIMES_H\n")]
    public void A_header_has_only_the_parts_of_the_player_that_it_uses(string function)
    {
        Assert.Contains(function, Projects.Named("Instrument").Export.Text, StringComparison.Ordinal);
        Assert.DoesNotContain(function, Projects.Compile(Displays, "Meter").Export.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_header_is_the_same_on_a_swedish_machine()
    {
        (CultureInfo own, string expected) = (CultureInfo.CurrentCulture, Projects.Named("Gallery").Export.Text);
        CultureInfo.CurrentCulture = new CultureInfo("sv-SE");
        try
        {
            Assert.Equal(expected, Projects.Named("Gallery").Export.WithRanges("").Text);
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }

    private static (LcdDisplay Lcd, LcdEmulator Glass) Connect(TestProject project)
    {
        var glass = new LcdEmulator(project.Baked.Displays[0].Panel);
        return (project.Baked.Displays[0].Create(glass), glass);
    }

    private static HostProgram Run(TestProject project, string prefix, string statements, string functions = "") => new(
        project.Export,
        project.Baked.Displays[0].Panel,
        $"static {prefix}_state lcd;\n{functions}\nint main(void)\n{{\n{prefix}_init(&lcd, &bus);\n{statements}\n}}");
}
