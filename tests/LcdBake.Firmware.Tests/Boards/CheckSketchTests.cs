using System.Text.RegularExpressions;
using LcdBake.Emulator;
using Xunit.Abstractions;

namespace LcdBake.Firmware.Tests.Boards;

/// <summary>The Check example: on an Uno on simavr, and on the mock core where it would take long.</summary>
[Collection(nameof(Library))]
public sealed class CheckSketchTests(Library library, ITestOutputHelper log)
{
    private const string MockWires = "2 3 4 5 6 7 8 9 10 11 12 14 15 -=1";

    private static readonly string[] s_lines = "D0 D1 D2 D3 D4 D5 D6 D7 C/D /WR /CE /RD /RESET".Split(' ');

    private string MockCheck => library.OnMockCore("check-mock", library.Example("Check"), "ARDUINO_ARCH_RENESAS_UNO");

    [NeedsProgramFact("arduino-builder")]
    public void A_good_panel_passes_and_shows_the_test_pattern()
    {
        WiredBoard board = OnUno(WiredBoard.Uno, "Result:");

        log.WriteLine(board.Serial);
        AssertPasses(board);
        Assert.Equal(22, Regex.Count(board.Serial, "^  yes ", RegexOptions.Multiline));
    }

    [NeedsProgramFact("arduino-builder")]
    public void It_names_each_line_that_is_shorted_to_a_supply()
    {
        for (int line = 0; line < s_lines.Length; line++)
        {
            AssertSays($"{s_lines[line]} is stuck low", With(line, "=0"));
            AssertSays($"{s_lines[line]} is stuck high", With(line, "=1"));
        }
    }

    [NeedsProgramFact("arduino-builder")]
    public void It_names_each_data_line_that_is_stuck_behind_a_resistor_or_broken()
    {
        for (int line = 0; line < 8; line++)
        {
            AssertSays($"D{line} is stuck low", With(line, "~0"));
            AssertSays($"D{line} is stuck high", With(line, "~1"));
            AssertSays($"D{line} does not reach the module", With(line, $"/{line % 2}"));
        }
    }

    [NeedsProgramTheory("arduino-builder")]
    [InlineData(8, "/0", "C/D")]
    [InlineData(8, "/1", "C/D is stuck")]
    [InlineData(9, "/1", "/WR is stuck")]
    [InlineData(9, "/0", "/WR is stuck low")]
    [InlineData(10, "/0", "/CE is stuck low")]
    [InlineData(10, "/1", "does not answer")]
    [InlineData(11, "/0", "/RD is stuck low")]
    [InlineData(11, "/1", "does not answer")]
    [InlineData(12, "/0", "does not answer")]
    [InlineData(2, "&3", "D2 and D3 are shorted")]
    [InlineData(8, "&9", "C/D and /WR are shorted")]
    public void It_explains_a_broken_control_line_and_a_short(int line, string fault, string words) => AssertSays(words, With(line, fault));

    [NeedsProgramFact("arduino-builder")]
    public void It_names_each_two_lines_that_are_swapped()
    {
        foreach ((int start, int end) in new[] { (0, 8), (8, 13) })
        {
            for (int first = start; first < end; first++)
            {
                for (int second = first + 1; second < end; second++)
                {
                    // Neighbours run on the Uno, and the rest on the mock core, which is far quicker.
                    bool isOnUno = second == first + 1;
                    string[] wires = (isOnUno ? WiredBoard.Uno : MockWires).Split(' ');
                    (wires[first], wires[second]) = (wires[second], wires[first]);
                    AssertSays($"{s_lines[first]} and {s_lines[second]} are swapped", wires, isOnUno);
                }
            }
        }

        string[] reversed = WiredBoard.Uno.Split(' ');
        Array.Reverse(reversed, 0, 8);
        AssertSays("D0 to D7 are in reverse order", reversed);
    }

    [NeedsProgramFact("arduino-builder")]
    public void A_chip_that_lacks_a_shortcut_is_reported()
    {
        WiredBoard board = OnUno(WiredBoard.Uno, "Only its emulator", OtherChips.Named("A bit command keeps the pointer"));

        Assert.Equal(["A bit command keeps the pointer"], Differences(board));
    }

    [NeedsProgramTheory("g++")]
    [MemberData(nameof(OtherChips.Names), MemberType = typeof(OtherChips))]
    public void Each_difference_of_a_chip_is_reported(string behaviour, bool isFault)
    {
        var board = new WiredBoard(library, Library.Panel) { Behaviour = OtherChips.Named(behaviour) };

        board.Run(MockCheck, MockWires);

        Assert.Contains(Differences(board), line => line.StartsWith(behaviour, StringComparison.Ordinal));
        Assert.EndsWith(isFault ? "Result: FAULT\n" : "Result: no fault found\n", board.Serial, StringComparison.Ordinal);
    }

    [NeedsProgramFact("g++")]
    public void Less_ram_than_declared_is_a_fault()
    {
        var board = new WiredBoard(library, Library.Panel with { Vram = 4096 });

        board.Run(MockCheck, MockWires);

        Assert.Matches(@"RAM: 4096 bytes, and Vram is \d+\. Lower it(.|\n)*Result: FAULT", board.Serial);
        Assert.Empty(Differences(board));
    }

    [NeedsProgramTheory("g++")]
    [InlineData(160, 128, 8, 32, 2, 8192, ", 14, 15, 1", "14 15 1")]
    [InlineData(240, 64, 6, 40, 1, 2048, ", 14", "14 -=1 -=1")]
    [InlineData(128, 64, 6, 32, 1, 65536, "", "-=1 -=1 -=1")]
    public void Other_modules_pass_on_other_wirings(
        int width, int height, int cell, int columns, int halves, int vram, string morePins, string moreWires)
    {
        var panel = new LcdPanel(width, height) { CellWidth = cell, HardwareColumns = columns, Vram = vram };
        string declared = $"panel = {{ {width}, {height}, {cell}, {columns}, {halves}, {vram} }}";
        string sketch = Regex.Replace(library.Example("Check"), "panel = {.*}", declared)
            .Replace("10, 11, 12);", $"10, 11, 12{morePins});", StringComparison.Ordinal);
        var board = new WiredBoard(library, panel with { Scan = halves > 1 ? LcdScan.Dual : LcdScan.Single });

        board.Run(library.OnMockCore($"check-{width}", sketch, "TEENSYDUINO"), "2 3 4 5 6 7 8 9 10 11 12 " + moreWires);

        AssertPasses(board);
    }

    [NeedsProgramFact("g++")]
    public void It_runs_on_an_esp8266s_few_pins_and_feeds_its_watchdog()
    {
        var board = new WiredBoard(library, Library.Panel);

        board.Run(library.OnMockCore("check-esp", library.Example("Check"), "ESP8266"), "12 13 14 15 16 0 2 3 4 5 -=0 -=1 -=1 -=1");

        AssertPasses(board);
        Assert.InRange(board['Y'].Single().Value, 1, 20_000_000);
    }

    private static void AssertPasses(WiredBoard board)
    {
        var expected = new LcdEmulator(board.Chip.Panel);
        LcdTestPattern.Show(expected, expected.Panel);
        Assert.True(Differences(board).Length == 0 && board.Serial.Contains("no fault found", StringComparison.Ordinal), board.Serial);
        Assert.Null(board.Chip.Capture().DifferenceFrom(expected.Capture()));
        Assert.DoesNotContain(board.Chip.Violations, violation => violation.Kind == LcdFindingKind.Busy);
        Assert.Empty(board['K']);
    }

    private static string[] Differences(WiredBoard board) =>
        [.. Regex.Matches(board.Serial, "^  NO +(.*)", RegexOptions.Multiline).Select(match => match.Groups[1].Value)];

    private static string[] With(int line, string fault) =>
        [.. WiredBoard.Uno.Split(' ').Select((wire, index) => index == line ? wire + fault : wire)];

    private void AssertSays(string words, string[] wires, bool isOnUno = true)
    {
        WiredBoard board = isOnUno
            ? OnUno(string.Join(' ', wires), "Result:")
            : new WiredBoard(library, Library.Panel).Run(MockCheck, string.Join(' ', wires));

        // One line says what is wrong, and nothing else is blamed.
        string pattern = $@"\nWiring: .*{Regex.Escape(words)}.*\nResult: FAULT\n$";
        Assert.True(Regex.IsMatch(board.Serial, pattern), $"{string.Join(' ', wires)}: expected '{words}' in\n{board.Serial}");
    }

    private WiredBoard OnUno(string wires, string lastWords, Func<WiredBoard, BoardEvent, byte>? behaviour = null) =>
        new WiredBoard(library, Library.Panel) { Behaviour = behaviour ?? ((board, cycle) => board.Play(cycle)) }
            .Run(library.Bench, wires, "atmega328p", library.CheckForUno, lastWords);
}
