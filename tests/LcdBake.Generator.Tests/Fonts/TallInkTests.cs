using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Fonts;

/// <summary>Glyphs that reach above or below their font's line.</summary>
public sealed class TallInkTests
{
    private const string Text = "public partial string? Text { get; set; }";

    /// <summary>The line is 3 dots high. The Ö rises 2 above it, and the g hangs 1 below.</summary>
    private static readonly string s_font =
        BdfFile.Of(('O', "### ###"), ('Ö', "#.# ... ### ###"), ('g', "## .# ##"), ('.', "#"), ('0', "#"))
        .Replace("FONT_ASCENT 4", "FONT_ASCENT 2", StringComparison.Ordinal)
        .Replace("BBX 2 3 0 0", "BBX 2 3 0 -2", StringComparison.Ordinal);

    [Theory]
    [InlineData("")]
    [InlineData(", Blink = true")]
    public void A_field_draws_them_whole_and_clears_them_again(string options)
    {
        using Project project = FontScreen
            .Of("\"f.bdf\"", "[Line(0, 6, 5, 6)]", $"[Field(X = 16, Y = 8, Width = 24, Font = nameof(Face){options})] {Text}")
            .With("f.bdf", s_font);
        TestDisplay test = project.Build().Connect();
        test.Show();

        test.Lcd.Main.Text = "Ög";
        test.Flush();
        test.AssertShows(test.Blank().Fill(0, 6, 6, 1).Art(16, 6, "#.#... ...... ###... ###.## .....# ....##"));

        test.Lcd.Main.Text = "O";
        test.Flush();
        test.AssertShows(test.Blank().Fill(0, 6, 6, 1).Art(16, 8, "### ###"));
    }

    [Fact]
    public void The_rows_of_a_list_make_room_for_them()
    {
        using Project project = FontScreen.Of(
            "\"f.bdf\"",
            members: "[List(X = 0, Y = 0, Width = 32, Height = 12, Font = nameof(Face))] public partial LcdList Items { get; }")
            .With("f.bdf", s_font);
        TestDisplay test = project.Build().Connect();
        ((LcdList)test.Lcd.Main.Items).Items = ["", "Ög"];
        test.Show();

        test.AssertShows(test.Blank().Fill(0, 0, 32, 6).Art(2, 6, "#.#... ...... ###... ###.## .....# ....##"));
    }

    [Theory]
    [InlineData("", "[Label(\"OÖ\", X = 0, Y = 1, Font = nameof(Face))]", "", "The label cuts 1 dot off the top of 'Ö' (U+00D6)")]
    [InlineData("", "[Label(\"g\", X = 0, Y = 61, Font = nameof(Face))]", "", "1 dot off the bottom of 'g' (U+0067)")]
    [InlineData("", "[Label(\"Ö\", X = 0, Y = 9, Invert = true, Font = nameof(Face))]", "", "cuts 2 dots off the top")]
    [InlineData(", Characters = \"Ö\"", "", "[Field(X = 0, Y = 0, Font = nameof(Face))] " + Text, "'Text' cuts 2 dots off the top of 'Ö'")]
    [InlineData("", "", "[Terminal(X = 0, Y = 8, Height = 6, Font = nameof(Face))] public partial LcdTerminal Log { get; }",
        "bottom of 'g'")]
    [InlineData("", "", "[List(RowHeight = 3, Font = nameof(Face))] public partial LcdList Items { get; }", "set RowHeight = 6")]
    [InlineData("", "[Label(\"O\\nÖ\", X = 0, Y = 0, Font = nameof(Face))]", "", null)]
    [InlineData("", "", "[Field(X = 0, Y = 0, Font = nameof(Face))] " + Text, null)]
    public async Task Known_ink_that_is_cut_off_is_a_warning(string options, string attributes, string members, string? message)
    {
        using Project project = FontScreen.Of("\"f.bdf\"" + options, attributes, members).With("f.bdf", s_font);

        Diagnostic[] found = await project.Build().DiagnosticsAsync();

        Assert.Equal(message is null ? [] : [("LCD106", DiagnosticSeverity.Warning)], found.Select(each => (each.Id, each.Severity)));
        Assert.All(found, each => Assert.Contains(message!, each.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal));
    }

    [SharedDataTheory]
    [InlineData("everyday/tall-digits.bdf", "int", "42")]
    [InlineData("fonts/helvB24.bdf", "string?", "Öko")]
    public void A_field_looks_as_a_label_does(string font, string type, string text)
    {
        using Project project = FontScreen.Of(
            $"\"{Path.GetFileName(font)}\"",
            $"[Label(\"{text}\", X = 120, Y = 16, Font = nameof(Face))]",
            $"[Field(X = 0, Y = 16, Width = 100, Font = nameof(Face))] public partial {type} Value {{ get; set; }}").WithShared(font);
        TestDisplay test = project.Build().Connect();
        test.Lcd.Main.Value = type == "int" ? (dynamic)42 : text;
        test.Show();

        string[] rows = test.Glass.Capture().ToString().TrimEnd('\n').Split('\n');
        Assert.Equal(rows.Select(row => row[120..]), rows.Select(row => row[..120]));
        Assert.Contains('#', string.Concat(rows[..16]));
    }
}
