using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Emulator;
using LcdBake.Tool.Tests.Support;
using Samples;

namespace LcdBake.Tool.Tests.Export;

public sealed class HeaderTests : IDisposable
{
    private const string Tables = "#define LCDBAKE_IMPLEMENTATION\n#include \"names.h\"\n#include \"thermostat.h\"\n#include \"names.h\"\n";

    private readonly Scratch _scratch = new();

    public HeaderTests()
    {
        _scratch.Write("names.h", Headers.Names.Text);
        _scratch.Write("thermostat.h", Headers.Thermostat.Text);
        _scratch.Write("tables.c", Tables);
    }

    private static (Exported Names, Exported Thermostat) Headers => (Projects.Export("Names"), Projects.Export("Thermostat"));

    public void Dispose() => _scratch.Dispose();

    [NeedsProgramFact("gcc")]
    public void The_manuals_example_replays_to_the_frame_of_the_csharp_display()
    {
        // The page on drawing goes on from the bus of the page on exporting.
        string bus = FirstListing("docs/export.md").Split("static bath_state")[0].Replace("screens.h", "thermostat.h");
        _scratch.Write("lcd.c", bus + FirstListing("docs/c-drawing.md"));
        _scratch.Write("board.h", """
            #include <stdio.h>
            static void board_write(int command, unsigned char value) { printf("%c %02X\n", command ? 'C' : 'D', value); }
            static unsigned char board_read_status(void) { puts("S"); return 0x2B; }
            static void board_reset(void) { puts("RESET"); }
            """);
        Outcome.Require("gcc", _scratch.Root, ["-std=c99", .. Firmware.Strict, "lcd.c", "-o", "lcd.exe"]);
        string cycles = Outcome.Require(_scratch["lcd.exe"], _scratch.Root);
        string trace = _scratch.Write("lcd.trace", "# panel 240x128 cell=6 vram=8192 scan=single\n" + cycles);

        Outcome replay = Outcome.OfTool("replay", trace, "--out", _scratch["lcd.pbm"]);

        var glass = new LcdEmulator(Thermostat.Panel);
        var lcd = new Thermostat(glass) { Culture = new CultureInfo("ru") };
        (lcd.Home.Time, lcd.Home.Temperature, lcd.Home.Target, lcd.Home.Humidity) = (new TimeOnly(18, 42), 21.5, 22, 50);
        lcd.Home.Mode = lcd.Home.Symbol = Mode.Heating;
        lcd.Show(lcd.Home);
        Assert.True(replay.ExitCode == 0, replay.Error);
        Dots.AssertEqual(glass.Capture().ToString(), Dots.ReadPbm(_scratch["lcd.pbm"]));

        static string FirstListing(string page) =>
            Regex.Match(File.ReadAllText(Repository.File(page)), "```c\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
    }

    [NeedsProgramFact("g++")]
    public void Two_headers_serve_c_and_cpp_files_of_one_program_and_texts_arrive_unchanged()
    {
        _scratch.Write("unused.c", "#include \"thermostat.h\"\n");
        _scratch.Write("main.cpp", """
            #include <cstdio>
            #include "thermostat.h"
            #include "names.h"
            int main()
            {
                const char *const *texts = lcd_bake_tool_tests_fixtures_names_marks_main_choice_texts[0];
                std::printf("%s|%s|%ld|", texts[0], texts[1], static_cast<long>(lcdbake_measure(&thermostat_font_big, "21")));
                std::printf("%d %d", THERMOSTAT_GRAPHIC_HOME, THERMOSTAT_GRAPHIC_COLUMNS);
            }
            """);

        Outcome.Require("gcc", _scratch.Root, ["-std=c99", .. Firmware.Strict, "-O1", "-c", "tables.c", "unused.c"]);
        Outcome.Require("g++", _scratch.Root, ["-std=c++11", .. Firmware.Strict, "main.cpp", "tables.o", "unused.o", "-o", "main.exe"]);

        Assert.Equal(
            $"*/\\|\"Да1\" ??/|{Thermostat.Big.Measure("21")}|{Thermostat.Layout.GraphicHome} {Thermostat.Layout.GraphicColumns}",
            Outcome.Require(_scratch["main.exe"], _scratch.Root));
    }

    [NeedsProgramTheory("gcc")]
    [InlineData("-std=c99", "-xc", "names.h")]
    [InlineData("-std=c99", "-xc", "-DLCDBAKE_IMPLEMENTATION", "names.h")]
    public void The_header_compiles_by_itself(params string[] args) =>
        Assert.Empty(Outcome.Require("gcc", _scratch.Root, [.. Firmware.Strict, "-c", .. args]));

    [NeedsProgramTheory("clang")]
    [InlineData("--target=msp430", "-ffreestanding", "-std=c99")]
    [InlineData("-xc++", "-std=c++11")]
    public void The_tables_and_player_compile_with_a_16_bit_int_and_as_cpp(params string[] args) =>
        Assert.Empty(Outcome.Require("clang", _scratch.Root, [.. Firmware.Strict, "-fsyntax-only", .. args, "tables.c"]));

    [Fact]
    public void Labels_are_quoted_in_comments_as_they_were_written() => Assert.Contains(
        "//     \"*/ /*\"\n//     \"??/\"\n//     \"two\\nlines\\\"\nextern const lcdbake_screen", Headers.Names.Text);

    [Theory]
    [InlineData("lcd_lcdbake_screen_home_page[")]
    [InlineData("lcd_lcdbake_screen_homepage[")]
    [InlineData("lcd_lcdbake_screen_home_page_2[")]
    [InlineData("lcd_lcdbake_screen_u0413u043bu0430u0432u043du0430u044f[")]
    [InlineData("LCD_LCDBAKE_HOME_PAGE_INT_X_2 ")]
    [InlineData("lcd_1_display;")]
    [InlineData("outer_image_house;")]
    public void Any_csharp_name_becomes_an_identifier_of_its_own(string identifier) =>
        Assert.Contains(" " + identifier, Headers.Names.Text);
}
