using System.Globalization;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Screens;

public sealed class TerminalTests
{
    private static readonly Lazy<Build> s_plain = new(() => Terminal("Columns = 10, Rows = 3").ToProject().Build());

    [Theory]
    [InlineData("a\nb\nc\n", "a\nb\nc")]
    [InlineData("a\nb\nc\nd", "b\nc\nd")]
    [InlineData("a\n\nb", "a\n\nb")]
    [InlineData("a\r\nb\r\nc\r\n", "a\nb\nc")]
    [InlineData("0123456789\nx", "0123456789\nx")]
    [InlineData("0123456789ab", "0123456789\nab")]
    [InlineData("50%\r75", "75%")]
    [InlineData("ab\bc", "ac")]
    [InlineData("a\tb", "a       b")]
    [InlineData("a\nb\fc", "c")]
    [InlineData("e\u0301😀Ж", "é\uFFFDЖ")]
    public void It_wraps_scrolls_and_obeys_control_characters_however_the_text_is_split(string text, string expected)
    {
        TestDisplay test = s_plain.Value.Connect();
        LcdTerminal log = test.Lcd.Main.Log;
        test.Show();

        log.Write(text);
        test.Flush();
        test.AssertShows(test.Blank().Text(0, 0, expected));

        log.Clear();
        foreach (char character in text)
        {
            log.Write(character);
            test.Flush();
        }

        test.AssertShows(test.Blank().Text(0, 0, expected));
    }

    [Fact]
    public void It_formats_numbers_in_the_culture_of_its_display()
    {
        TestDisplay test = s_plain.Value.Connect();
        LcdTerminal log = test.Lcd.Main.Log;

        log.WriteLine(1.5);
        test.Display.Culture = CultureInfo.GetCultureInfo("de");
        log.WriteLine("{0} bar", 1.5);
        test.Show();

        test.AssertShows(test.Blank().Text(0, 0, "1.5\n1,5 bar"));
    }

    [Theory]
    [InlineData("128, 32")]
    [InlineData("128, 32, CellWidth = 6")]
    [InlineData("128, 32, Scan = LcdScan.Dual")]
    public void Alone_on_the_screen_it_scrolls_by_moving_the_text_home(string lcd)
    {
        TestDisplay test = (Terminal("") with { Lcd = lcd }).Show();
        LcdTerminal log = test.Lcd.Main.Log;
        HashSet<int> homes = [];

        for (int line = 0; line < 100; line++)
        {
            log.WriteLine($"Строка {line}");
            test.Flush();
            homes.Add(test.Glass.Registers.TextHome);
            IEnumerable<string> last = Enumerable.Range(0, line + 1).TakeLast(4).Select(each => $"Строка {each}");
            test.AssertShows(test.Blank().Text(0, 0, string.Join('\n', last)));
        }

        Assert.InRange(homes.Count, 10, 100);
    }

    [Fact]
    public void In_a_baked_font_it_scrolls_by_that_fonts_lines()
    {
        TestDisplay test = Terminal("X = 3, Font = nameof(Big)").Show();
        BakedFont big = test.Static<BakedFont>("Big");

        test.Lcd.Main.Log.Write("one\ntwo\nsix\n");
        test.Flush();

        test.AssertShows(test.Blank().Text(big, "two", 3, 0).Text(big, "six", 3, big.Ascent + big.Descent));
    }

    [Theory]
    [InlineData("Single")]
    [InlineData("Dual")]
    public void The_hardware_cursor_blinks_where_the_next_character_goes(string scan)
    {
        TestDisplay test = (Terminal("Column = 1, Cursor = true") with { Lcd = $"128, 32, Scan = LcdScan.{scan}" }).Show();

        (string, string, int, int)[] steps = [("ab", "ab", 3, 0), ("\n", "ab", 1, 1), ("\n\nc", "ab\n\n\nc", 2, 3)];
        foreach ((string more, string text, int column, int row) in steps)
        {
            test.Lcd.Main.Log.Write(more);
            test.Flush();
            test.AssertShows(test.Blank().Text(1, 0, text).Fill(8 * column, (8 * row) + 7, 8, 1));
        }

        test.Glass.Advance(BlinkTests.Phase);
        test.AssertShows(test.Blank().Text(1, 0, "ab\n\n\nc"));
    }

    private static OneScreen Terminal(string arguments) => new(Live: $"[Terminal({arguments})] public partial LcdTerminal Log {{ get; }}");
}
