using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using static LcdBake.Generator.Tests.Screens.OneScreen;

namespace LcdBake.Generator.Tests.Screens;

public sealed class TranslationTests
{
    private const string Lcd = """128, 32, Strings = "text/Strings" """;

    private static readonly OneScreen s_title = new("""[Label(Key = "Title", Columns = 8)]""") { Lcd = Lcd };

    [Fact]
    public void Culture_switches_labels_names_and_numbers_at_the_next_flush()
    {
        TestDisplay test = new OneScreen(
            """[Label(Key = "Title")]""",
            Property("""Field(Row = 1, Key = "Pump")""", "bool", "Pump") + Property("""Field(Row = 2, Format = "0.0")""", "double"))
        {
            Lcd = Lcd,
        }.Show(project => project
            .WithStrings("text/Strings.resx", ("Title", "Water"), ("Pump_True", "On"), ("Pump_False", "Off"))
            .WithStrings("text/Strings.de.resx", ("Title", "Wasser"), ("Pump_True", "Ein"), ("Pump_False", "Aus"))
            .WithStrings("text/Strings.de-CH.resx", ("Title", "Wässerli"))
            .WithStrings("text/Strings.ru.resx", ("Title", "Вода"), ("Pump_True", "Вкл"), ("Pump_False", "Выкл")));

        string before = "Water\nOff\n0.0";
        foreach ((string culture, string shown) in new[]
        {
            ("de", "Wasser\nAus\n0,0"),
            ("de-CH", "Wässerli\nAus\n0.0"),
            ("ru-RU", "Вода\nВыкл\n0,0"),
            ("de-AT", "Wasser\nAus\n0,0"),
            ("fr", "Water\nOff\n0,0"),
        })
        {
            test.Display.Culture = CultureInfo.GetCultureInfo(culture);
            test.AssertShows(test.Blank().Text(0, 0, before), culture);
            test.Flush();
            test.AssertShows(test.Blank().Text(0, 0, before = shown), culture);
        }

        // From French only the decimal comma changes: a pointer and one byte.
        test.Display.Culture = CultureInfo.InvariantCulture;
        Assert.InRange(test.Flush(), 1, 5);
    }

    [Fact]
    public void A_screen_that_was_hidden_during_the_switch_comes_back_translated()
    {
        TestDisplay test =
            (s_title with { Members = "[Screen] public partial class OtherScreen;" }).Show(project => Titles(project, "Water", "Wasser"));
        test.Show("Other");
        test.Display.Culture = CultureInfo.GetCultureInfo("de");
        test.Flush();
        test.Show();

        test.AssertShows(test.Blank().Text(0, 0, "Wasser"));
    }

    [Fact]
    public void A_font_holds_the_characters_of_every_language_and_no_others()
    {
        TestDisplay test = InBars("""[Label(Key = "Title", Font = nameof(Bars))]""", "")
            .Show(project => Titles(project, "a", "ö").With("bars.bdf", Bars("aöü")));
        BakedFont bars = test.Static<BakedFont>("Bars");
        test.Display.Culture = CultureInfo.GetCultureInfo("de");
        test.Flush();

        test.AssertShows(test.Blank().Art(0, 0, "####.##."));
        Assert.Equal(['a', 'ö'], bars.CodePoints);
    }

    [Theory]
    [InlineData("\u2212", "\u202F", ",", "-1 234,5")]
    [InlineData("\u200E-", "\u00A0", ",", "-1 234,5")]
    [InlineData("\u061C-", "\u066C", "\u066B", "-1,234.5")]
    [InlineData("-", "\u2019", "\u2396", "-1,234.5")]
    public void A_cultures_own_signs_never_show_as_missing_glyphs(string minus, string group, string point, string shown)
    {
        TestDisplay test = InBars("", Property("""Field(Format = "N1", Font = nameof(Bars))""", "double")
            + Property("""Field(Format = "N1", Row = 2)""", "double", "InCells"))
            .Show(project => Titles(project, "", "").With("bars.bdf", Bars("0123456789,.-#")));
        var culture =
            new CultureInfo("") { NumberFormat = { NegativeSign = minus, NumberGroupSeparator = group, NumberDecimalSeparator = point } };

        test.Display.Culture = culture;
        test.Lcd.Main.Value = test.Lcd.Main.InCells = -1234.5;
        test.Flush();

        test.AssertShows(test.Blank().Text(test.Static<BakedFont>("Bars"), shown, 0, 0).Text(0, 2, shown));
    }

    [Theory]
    [InlineData("Wassertemperatur", "LCD202", "key \"Title\", culture de")]
    [InlineData("水", "LCD104", "key \"Title\", culture de")]
    [InlineData("מים", "LCD208", "key \"Title\", culture de")]
    [InlineData("", "LCD207", "Strings.de.resx")]
    public async Task A_fault_in_one_language_names_culture_and_key(string german, string id, string says)
    {
        using Project project = Titles(s_title.ToProject(), "Water", german);

        Diagnostic found = Assert.Single(await project.Build().DiagnosticsAsync());

        Assert.Equal((id, id == "LCD207" ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error), (found.Id, found.Severity));
        Assert.Contains(says, found.GetMessage(CultureInfo.InvariantCulture).Replace('\'', '"'), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_file_whose_name_is_no_cultures_is_a_warning_and_the_others_are_still_shown()
    {
        static Project Files(Project project) =>
            Titles(project, "Water", "Wasser").WithStrings("text/Strings.sr-SP-Latn.resx", ("Title", "Voda"));
        using Project project = Files(s_title.ToProject());

        Diagnostic found = Assert.Single(await project.Build().DiagnosticsAsync());
        TestDisplay test = s_title.Show(Files);

        Assert.Equal(("LCD116", DiagnosticSeverity.Warning), (found.Id, found.Severity));
        Assert.EndsWith("to \"text/Strings.sr-Latn-RS.resx\"", found.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        test.AssertShows(test.Blank().Text(0, 0, "Water"));
    }

    [Fact]
    public async Task A_date_must_fit_in_every_language()
    {
        OneScreen weekday = new(Live: Property("""Field(Columns = 9, Format = "dddd")""", "DateOnly")) { Lcd = Lcd };
        using Project project = Titles(weekday.ToProject(), "", "");

        Diagnostic found = Assert.Single(await project.Build().DiagnosticsAsync());

        Assert.Equal("LCD202", found.Id);
        Assert.Matches(@"Donnerstag. \(culture de\)", found.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public async Task A_misspelt_key_gets_the_nearest()
    {
        using Project project = s_title.ToProject().WithStrings("text/Strings.resx", ("Titel", "Water"));

        Diagnostic found = Assert.Single(await project.Build().DiagnosticsAsync());

        Assert.Equal("LCD204", found.Id);
        Assert.Matches("did you mean .Titel", found.GetMessage(CultureInfo.InvariantCulture));
    }

    /// <summary>A font in which each character is one row of dots: its own code.</summary>
    private static string Bars(string characters) =>
        BdfFile.Of([.. characters.Select(code => ((int)code, $"{(int)code:B8}".Replace('0', '.').Replace('1', '#')))]);

    private static OneScreen InBars(string labels, string fields) =>
        new(labels, fields) { Lcd = Lcd, Members = """[Font("bars.bdf")] public static partial BakedFont Bars { get; }""" };

    private static Project Titles(Project project, string english, string german) =>
        project.WithStrings("text/Strings.resx", ("Title", english)).WithStrings("text/Strings.de.resx", ("Title", german));
}
