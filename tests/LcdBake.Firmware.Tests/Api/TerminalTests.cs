using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Avr;
using LcdBake.Firmware.Tests.Support;
using Xunit.Abstractions;

namespace LcdBake.Firmware.Tests.Api;

/// <summary>What a terminal costs, and drawing by hand in one.</summary>
public sealed class TerminalTests(ITestOutputHelper output)
{
    private const string Screens = """
        {
            [Screen]
            public partial class LogScreen
            {
                [Terminal(Cursor = true)] public partial LcdTerminal Out { get; }
            }

            [Screen, Menu]
            public partial class SetupScreen
            {
                [MenuItem("Baud", Min = 300, Max = 115200, Step = 300)] public partial int Baud { get; set; }
                [MenuItem("Echo", Format = "On;Off")] public partial bool Echo { get; set; }
                [MenuItem("Log")] public partial LogScreen Log { get; }
            }
        }

        """;

    private const string Displays = $"""
        [Lcd(240, 128)] public partial class Wide {Screens}
        [Lcd(240, 128, CellWidth = 6)] public partial class Dense {Screens}
        [Lcd(240, 64)] public partial class Low {Screens}
        [Lcd(240, 128, Rotation = LcdRotation.Rotate180)] public partial class Turned {Screens}
        """;

    [NeedsProgramTheory("gcc")]
    [InlineData("Wide")]
    [InlineData("Dense")]
    [InlineData("Low")]
    public void A_line_of_30_characters_on_a_full_screen_costs_at_most_60_writes_on_average(string display)
    {
        const int Filling = 16, Lines = 400;
        (HostProgram program, dynamic lcd, LcdEmulator expected) = Run(display, $$"""
            X_show(&lcd, 0);
            for (int line = 0; line < {{Filling + Lines}}; line++) {
                char text[40];
                sprintf(text, "%05d: the pump runs at %03d Hz\n", line, line * 7 % 1000);
                X_log_write_out(&lcd, text);
                report(X_flush(&lcd));
            }
            """);
        lcd.Show(lcd.Log);

        List<long> writes = [];
        for (int line = 0; line < Filling + Lines; line++)
        {
            lcd.Log.Out.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{line:00000}: the pump runs at {line * 7 % 1000:000} Hz"));
            lcd.Flush();
            Assert.Equal("0", program.Step());
            program.AssertShows(expected);
            writes.AddRange(line >= Filling ? [program.Writes] : []);
        }

        // Now and then the text home is at the end of its RAM, and the page is written again at the start.
        int restarts = writes.Count(count => count > 60);
        output.WriteLine($"Usually {writes.Min()}, on average {writes.Average():0.0}, and {restarts} times {writes.Max()}");
        Assert.InRange(restarts, 1, Lines / 60);
        Assert.InRange(writes.Average(), 30, 60);
    }

    [NeedsProgramTheory("gcc")]
    [InlineData("Wide", 10, 3)]
    [InlineData("Turned", 205, 116)]
    public void A_terminal_that_is_drawn_in_and_never_written_to_shows_only_the_drawing(string display, int left, int top)
    {
        (HostProgram program, _, _) = Run(display, """
            X_show(&lcd, 0);
            report(X_needs_drawing(&lcd));
            report(lcdbake_fill(X_canvas(&lcd), 10, 3, 25, 9, 1));
            X_advance(&lcd, 500);
            X_flush(&lcd);
            X_advance(&lcd, 500);
            X_flush(&lcd);
            report(X_needs_drawing(&lcd));
            """);
        string box = Dots.Art(240, 128, (x, y) => x >= left && x < left + 25 && y >= top && y < top + 9);

        Assert.Equal("1", program.Step());
        for (int step = 0; step < 2; step++)
        {
            Assert.Equal("0", program.Step());
            LcdFrame frame = program.Glass.Capture();
            Dots.AssertEqual(box, Dots.Art(240, 128, (x, y) => frame[x, y]));
        }
    }

    [NeedsProgramTheory("avr-gcc")]
    [InlineData("Wide")]
    [InlineData("Dense")]
    public void A_terminal_fits_an_uno_beside_a_menu(string display)
    {
        using var scratch = new Scratch();
        scratch.Write("lcd.h", Projects.Compile(Displays, display).Export.Text);
        scratch.Write("main.c", Named(display, """
            #define LCDBAKE_IMPLEMENTATION
            #include "lcd.h"

            static void put(void *context, uint8_t value) { (void)context; PORTD = value; }
            static uint8_t get(void *context) { (void)context; return PIND; }
            static const lcdbake_bus bus = { put, put, get, NULL, NULL };
            static X_state lcd;

            int main(void)
            {
                X_init(&lcd, &bus);
                X_show(&lcd, 1);
                X_log_write_out_P(&lcd, PSTR("Ready\n"));
                for (;;) {
                    char typed[2] = { (char)UDR0, 0 };
                    X_log_write_out(&lcd, typed);
                    X_press(&lcd, (lcdbake_key)PINB);
                    X_flush(&lcd);
                }
            }

            """));
        string[] options = ["-std=c99", .. Toolchain.Strict, "-mmcu=atmega328p", "-Os", "-flto"];
        Toolchain.Run("avr-gcc", scratch.Root, [.. options, "main.c", "-o", "main"]);
        var board = new Board(scratch["main"], "");

        // Half of the flash is left for the program, and a third of the RAM for that and the stack.
        output.WriteLine($"{board.Flash} bytes of flash, {board.StaticRam} of RAM");
        Assert.InRange(board.Flash, 1, 16384);
        Assert.InRange(board.StaticRam, 1, 1365);
    }

    private static string Named(string display, string code) => code.Replace("X_", display.ToLowerInvariant() + "_");

    private static (HostProgram Program, LcdDisplay Lcd, LcdEmulator Glass) Run(string display, string statements)
    {
        TestProject project = Projects.Compile(Displays, display);
        var glass = new LcdEmulator(project.Baked.Displays[0].Panel);
        string code = Named(display, $"static X_state lcd;\nint main(void)\n{{\nX_init(&lcd, &bus);\n{statements}\n}}");
        return (new HostProgram(project.Export, glass.Panel, code), project.Baked.Displays[0].Create(glass), glass);
    }
}
