using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Screens;
using Microsoft.CodeAnalysis.CSharp;
using Xunit.Abstractions;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>The bus cost of each workload in docs/performance.md, with the picture that it must leave.</summary>
public sealed class WorkloadTests(ITestOutputHelper log)
{
    private WorkloadInput _input = new(isShared: false);

    [SharedDataFact]
    public void The_same_holds_for_the_input_that_other_drivers_were_measured_on()
    {
        _input = new WorkloadInput(isShared: true);
        W1_power_on_to_a_noise_picture();
        W2_power_on_to_a_text_screen();
        W3_to_another_text_screen_and_back();
        W4_back_to_a_noise_picture();
        W5_one_digit_changes();
        W6_a_full_terminal_gains_a_line();
        W8_a_Cyrillic_word_replaces_another();
    }

    [Fact]
    public void W1_power_on_to_a_noise_picture()
    {
        using Project project = Pictures("W1_after");
        TestDisplay test = project.Build().Connect();

        AssertCost(3864, test.Cost(test.Display.Initialize) + test.Show("W1_after"));
        AssertShows(test, project, "W1_after");
    }

    [Fact]
    public void W2_power_on_to_a_text_screen()
    {
        TestDisplay test = Texts("W2_after");

        AssertCost(504, test.Cost(test.Display.Initialize) + test.Show("W2_after"));
        AssertShows(test, "W2_after");
    }

    [Fact]
    public void W3_to_another_text_screen_and_back()
    {
        TestDisplay test = Texts("W3_before", "W3_after");
        test.Show("W3_before");

        AssertCost(485, test.Show("W3_after"));
        AssertShows(test, "W3_after");
        AssertCost(3, test.Show("W3_before"));
        AssertShows(test, "W3_before");
    }

    [Fact]
    public void W4_back_to_a_noise_picture()
    {
        using Project project = Pictures("W4_before", "W4_after");
        TestDisplay test = project.Build().Connect();
        test.Show("W4_after");
        test.Show("W4_before");
        AssertShows(test, project, "W4_before");

        AssertCost(3, test.Show("W4_after"));
        AssertShows(test, project, "W4_after");
    }

    [Fact]
    public void W5_one_digit_changes()
    {
        TestDisplay test = One("""[Field(Column = 10, Row = 7, Columns = 4, Format = "0.0")] public partial double Value { get; set; }""");
        test.Lcd.Main.Value = 21.5;
        test.Show();
        AssertShows(test, "W5_before");

        test.Lcd.Main.Value = 21.6;
        AssertCost(5, test.Flush());
        AssertShows(test, "W5_after");

        test.Lcd.Main.Value = 21.5;
        AssertCost(2, test.Flush());
        AssertShows(test, "W5_before");
    }

    [Fact]
    public void W6_a_full_terminal_gains_a_line()
    {
        TestDisplay test = One("[Terminal] public partial LcdTerminal Log { get; }");
        LcdTerminal terminal = test.Lcd.Main.Log;
        Array.ForEach(Lines("W6_before"), terminal.WriteLine);
        test.Show();
        AssertShows(test, "W6_before");

        string[] pool = [.. Lines("W2_after"), .. Lines("W3_after"), .. Lines("W6_before")];
        var random = new Random(6);
        List<string> written = [.. Lines("W6_before")];
        long total = 0;
        for (int step = 0; step < 1000; step++)
        {
            written.Add(step == 0 ? Lines("W6_after")[^1] : pool[random.Next(pool.Length)]);
            terminal.WriteLine(written[^1]);
            total += test.Flush();
            Assert.Equal(step == 0 ? Lines("W6_after") : written[^16..], test.Glass.CaptureText().TrimEnd('\n').Split('\n'));
        }

        AssertCost(39.1, total / 1000.0);
        test.AssertShows(test.Blank().Text(0, 0, string.Join('\n', written[^16..])));
    }

    [Fact]
    public void W7_a_bar_grows_a_dot()
    {
        TestDisplay test = One("[Bar(X = 16, Y = 56, Width = 200, Height = 8, Max = 200)] public partial int Level { get; set; }");
        test.Show();
        long total = 0;
        for (int level = 1; level <= 200; level++)
        {
            test.Lcd.Main.Level = level;
            total += test.Flush();
            test.AssertShows(test.Blank().Fill(16, 56, level, 8));
        }

        AssertCost(2.5, total / 200.0);
    }

    [Fact]
    public void W8_a_Cyrillic_word_replaces_another()
    {
        TestDisplay test = One("[Field(Column = 9, Row = 5, Columns = 12)] public partial string Word { get; set; }");
        test.Lcd.Main.Word = Lines("W8_before")[5].Trim();
        test.Show();

        foreach ((string file, int target) in new[] { ("W8_after", 70), ("W8_before", 17), ("W8_after", 17) })
        {
            test.Lcd.Main.Word = Lines(file)[5].Trim();
            AssertCost(target, test.Flush());
            AssertShows(test, file);
        }
    }

    [SharedDataTheory]
    [InlineData(8, 8, 24)]
    [InlineData(8, 11, 21)]
    [InlineData(6, 11, 21)]
    public void A_large_counter_costs_less_than_the_best_difference_of_the_graphic_layer(int cell, int x, int y)
    {
        using Project project = new Project($$"""
            [Lcd(240, 128, CellWidth = {{cell}})] public partial class Display
            {
                [Font("big.ttf", Size = 32)] public static partial BakedFont Big { get; }
                [Screen] public partial class MainScreen
                {
                    [Field(X = {{x}}, Y = {{y}}, Width = 150, Font = nameof(Big), Format = "0.0")] public partial double Value { get; set; }
                }
            }
            """).With("big.ttf", File.ReadAllBytes(Repository.Shared("corpus/fonts/DejaVuSans.ttf")));
        TestDisplay test = project.Build().Connect();
        var rival = new PlainDifference(test.Glass.Panel);
        test.Show();
        rival.Cost(test.Glass.Capture());

        (long ours, long theirs) = (0, 0);
        for (int tenths = 1; tenths < 1000; tenths++)
        {
            test.Lcd.Main.Value = tenths / 10.0;
            ours += test.Flush();
            theirs += rival.Cost(test.Glass.Capture());
            if (tenths % 37 == 0)
            {
                test.AssertShows(test.Blank().Text(
                    test.Static<BakedFont>("Big"), (tenths / 10.0).ToString("0.0", CultureInfo.InvariantCulture), x, y));
            }
        }

        log.WriteLine($"ours {ours}, plain difference {theirs}");
        Assert.InRange(ours, 1, theirs - 1);
    }

    private static void AssertShows(TestDisplay test, Project project, string picture) =>
        test.AssertShows(Dots.ReadPbm(Path.Combine(project.Folder, picture + ".pbm")));

    private string[] Lines(string file) => _input.Lines(file);

    private void AssertShows(TestDisplay test, string file) =>
        test.AssertShows(test.Blank().Text(0, 0, string.Join('\n', Lines(file))));

    private static TestDisplay One(string member) => new OneScreen(Live: member) { Lcd = "240, 128" }.ToProject().Build().Connect();

    private TestDisplay Texts(params string[] files)
    {
        IEnumerable<string> screens = files.Select(file =>
            string.Concat(Lines(file).Select((line, row) => $"[Label({SymbolDisplay.FormatLiteral(line, quote: true)}, Row = {row})]"))
            + $"[Screen] public partial class {file}Screen;");
        return new Project($"[Lcd(240, 128)] public partial class Display {{ {string.Concat(screens)} }}").Build().Connect();
    }

    private Project Pictures(params string[] files)
    {
        IEnumerable<string> screens = files.Select(file => $$"""
            [Image("{{file}}.pbm")] public static partial BakedImage {{file}}Image { get; }
            [Screen, Picture(nameof({{file}}Image))] public partial class {{file}}Screen;
            """);
        var project = new Project($"[Lcd(240, 128)] public partial class Display {{ {string.Concat(screens)} }}");
        return files.Aggregate(project, (all, file) => all.With(file + ".pbm", _input.Picture(file)));
    }

    private void AssertCost(double target, double cost)
    {
        log.WriteLine($"{cost} bus writes; the limit is {target}");
        Assert.InRange(cost, 1, target);
    }
}
