using System.Text.RegularExpressions;
using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Differential;
using LcdBake.Firmware.Tests.Support;

namespace LcdBake.Firmware.Tests.Api;

/// <summary>Values that C once took wrongly without a word.</summary>
public sealed class SetterTests
{
    private const string Source = """
        [Lcd(240, 128)]
        public partial class Meter
        {
            [Screen]
            public partial class HomeScreen
            {
                [Field(Columns = 14, Format = "0.00")] public partial double Volts { get; set; }
                [Field(Row = 1, Columns = 14, Format = "0.0")] public partial float? Amps { get; set; }
                [Field(Row = 2, Columns = 20, BufferSize = 12)] public partial string Status { get; set; }
                [Field(Row = 3, Columns = 20)] public partial string Note { get; set; }
                [Bar(Y = 40, Width = 100, Height = 4, Max = 1)] public partial double Load { get; set; }
            }
        }

        [Lcd(240, 128)]
        public partial class Bits
        {
            [Screen, Menu]
            public partial class MainScreen
            {
                [MenuItem("Byte", Format = "B8")] public partial sbyte Small { get; set; }
                [MenuItem("Short", Format = "X4", Min = -300, Max = 300)] public partial short Middle { get; set; }
                [MenuItem("Int", Format = "x")] public partial int Large { get; set; }
                [MenuItem("Long", Format = "X", Min = -5, Max = 5)] public partial long Huge { get; set; }
            }
        }

        [Lcd(240, 128, CellWidth = 6, Vram = 4096)]
        public partial class Tight
        {
            [Screen, Menu(Rows = 5)]
            public partial class MainScreen
            {
                [MenuItem("Voltage", Min = 0, Max = 30, Step = 0.01, Format = "0.00 V")] public partial double Volts { get; set; }
                [MenuItem("Output", Format = "On;Off")] public partial bool Output { get; set; }
                [MenuItem("Name", MaxLength = 8)] public partial string Name { get; set; }
                [MenuItem("Clock", Format = "HH:mm")] public partial TimeOnly Clock { get; set; }
                [MenuItem("Count", Min = -999, Max = 999)] public partial int Count { get; set; }
                [MenuItem("Day")] public partial DayOfWeek Day { get; set; }
            }
        }
        """;

    internal static TestProject Meter => Projects.Compile(Source, "Meter");

    [NeedsProgramTheory("avr-gcc")]
    [InlineData(false)]
    [InlineData(true)]
    public void Floats_and_texts_in_flash_show_as_in_csharp(bool onAvr)
    {
        const string Code = """
            #ifndef __AVR__
            #define PSTR(text) (text)
            #endif
            static meter_state lcd;

            static void set_volts(float value)
            {
                meter_home_set_volts_float(&lcd, value);
                report(meter_home_get_volts(&lcd));
            }

            int main(void)
            {
                meter_init(&lcd, &bus);
                set_volts(-0.126F);
                set_volts(1e30F);
                set_volts(-1e30F);
                set_volts(4.98F);
                meter_home_set_amps_float(&lcd, 1);
                meter_home_set_amps_float(&lcd, __builtin_nanf(""));
                meter_home_set_load_float(&lcd, 0.25F);
                meter_home_set_note_P(&lcd, PSTR("Heating, 21 °C"));
                meter_home_set_status_P(&lcd, PSTR("Much more than twelve bytes"));
                report_text(meter_home_get_status(&lcd));
                report(meter_show(&lcd, METER_SCREEN_HOME));
            }
            """;
        var glass = new LcdEmulator(Meter.Baked.Displays[0].Panel);
        dynamic lcd = Meter.Baked.Displays[0].Create(glass);
        (lcd.Home.Volts, lcd.Home.Load, lcd.Home.Note, lcd.Home.Status) = (4.98, 0.25, "Heating, 21 °C", "Much mor…");
        lcd.Show(lcd.Home);

        var program = new HostProgram(Meter.Export, glass.Panel, Code, onAvr);

        Assert.Equal(["-13", "2147483647", "-2147483648", "498", "Much mor…", "0"], Enumerable.Range(0, 6).Select(_ => program.Step()));
        program.AssertShows(glass);
    }

    [NeedsProgramTheory("g++")]
    [InlineData("g++")]
    [InlineData("clang++")]
    public void In_cpp_a_fraction_keeps_its_meaning_with_a_warning_and_f_is_a_text_in_flash(string compiler)
    {
        using var scratch = new Scratch();
        scratch.Write("lcd.h", Meter.Export.Text);
        scratch.Write("main.cpp", """
            #define LCDBAKE_IMPLEMENTATION
            #include "lcd.h"
            #include <stdio.h>
            static meter_state lcd;
            enum { Five = 5 };
            int main()
            {
                meter_home_set_volts(&lcd, 498), meter_home_set_volts(&lcd, 498L), meter_home_set_volts(&lcd, Five);
                meter_home_set_note(&lcd, NULL), meter_home_set_note(&lcd, nullptr), meter_home_set_note(&lcd, "RAM");
                meter_home_set_note(&lcd, reinterpret_cast<const __FlashStringHelper *>("Flash"));
                meter_home_set_load(&lcd, 0.5);
                meter_home_set_volts(&lcd, 2.5F * 100);
                void (*setter)(meter_state *, int32_t) = meter_home_set_amps;
                setter(&lcd, 7);
                printf("%s %d", meter_home_get_note(&lcd), (int)meter_home_get_volts(&lcd));
            }
            """);

        (int exitCode, _, string messages) = Toolchain.Try(compiler, scratch.Root, "-std=c++11", "main.cpp", "-o", "main");

        Assert.True(exitCode == 0, messages);
        MatchCollection warnings = Regex.Matches(messages, @"main.cpp:(\d+):\d+: warning.*_float");
        Assert.Equal(["11", "12"], warnings.Select(each => each.Groups[1].Value).Distinct());
        Assert.Equal("Flash 250", Toolchain.RunForText(scratch["main"], scratch.Root));
    }

    [NeedsProgramFact("gcc")]
    public void An_edit_of_a_signed_number_in_hex_or_binary_goes_below_zero()
    {
        TestProject bits = Projects.Compile(Source, "Bits");
        LcdKey[] row = [LcdKey.Enter, LcdKey.Down, LcdKey.Down, LcdKey.Enter, LcdKey.Down];
        LcdKey[] keys = [.. row, .. row, .. row, .. row];
        var glass = new LcdEmulator(bits.Baked.Displays[0].Panel);
        dynamic lcd = bits.Baked.Displays[0].Create(glass);
        lcd.Show(lcd.Main);
        Array.ForEach(keys, key => lcd.Press(key));
        lcd.Flush();

        var program = new HostProgram(bits.Export, glass.Panel, $$"""
            static bits_state lcd;
            int main(void)
            {
                bits_init(&lcd, &bus);
                bits_show(&lcd, BITS_SCREEN_MAIN);
                {{string.Concat(keys.Select(key => $"bits_press(&lcd, (lcdbake_key){(int)key});"))}}
                bits_flush(&lcd);
                report((int8_t)bits_main_get_small(&lcd) + (int16_t)bits_main_get_middle(&lcd) + (int32_t)bits_main_get_large(&lcd)
                    + (int32_t)bits_main_get_huge(&lcd));
            }
            """);

        Assert.Empty(bits.Export.Warnings);
        Assert.Equal("-8", program.Step());
        program.AssertShows(glass);
    }

    [NeedsProgramFact("gcc")]
    public void A_menu_in_4_kb_of_display_ram_has_its_setters_and_the_same_dots()
    {
        var comparison = new Comparison(Projects.Compile(Source, "Tight"), seed: 0);

        Assert.Empty(comparison.Header.Warnings);
        comparison.Run(flushes: 100);
    }
}
