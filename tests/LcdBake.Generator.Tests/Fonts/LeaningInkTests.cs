using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Fonts;

/// <summary>Glyphs that reach left of their pen, or right of their advance.</summary>
public sealed class LeaningInkTests
{
    private const string Text = "public partial string? Text { get; set; }";
    private const string Number = "public partial int Number { get; set; }";

    /// <summary>Each glyph moves the pen by 3. The j starts 2 dots early, and the f and the 7 end 1 dot late.</summary>
    private static readonly string s_font = BdfFile.Of(
        [.. "012345689.".Select(code => ((int)code, "##")), ('j', "###"), ('f', "####"), ('7', "####")])
        .Replace("DWIDTH 4 0\nBBX 3 1 0", "DWIDTH 3 0\nBBX 3 1 -2", StringComparison.Ordinal)
        .Replace("DWIDTH 5 0", "DWIDTH 3 0", StringComparison.Ordinal);

    [Fact]
    public void A_field_draws_them_whole_and_clears_them_again()
    {
        using Project project =
            FontScreen.Of("\"f.bdf\"", members: $"[Field(X = 16, Width = 6, Font = nameof(Face))] {Text}").With("f.bdf", s_font);
        TestDisplay test = project.Build().Connect();
        test.Lcd.Main.Text = "jf";
        test.Show();
        test.AssertShows(test.Blank().Art(14, 0, "###..####"));

        test.Lcd.Main.Text = "";
        test.Flush();
        test.AssertShows(test.Blank());
    }

    [Theory]
    [InlineData("[Label(\"j0\", Font = nameof(Face))]", "", "The label cuts 2 dots off the left of 'j'")]
    [InlineData("[Label(\"0f\", X = 9, Invert = true, Font = nameof(Face))]", "", "1 dot off the right of 'f'")]
    [InlineData("[Label(\"jf\", X = 9, Invert = true, Padding = 2, Font = nameof(Face))]", "", null)]
    [InlineData("[Label(\"0jf0\", Font = nameof(Face))]", "", null)]
    [InlineData("", "[Field(X = 1, Font = nameof(Face))] " + Text, "'Text' cuts 1 dot off the left of 'j'")]
    [InlineData("", "[Field(X = 9, Width = 40, Invert = true, Font = nameof(Face))] " + Text, "give it more Padding")]
    [InlineData("", "[Field(Align = TextAlign.Right, Font = nameof(Face))] " + Number, "1 dot off the right of '7'")]
    [InlineData("", "[Field(Font = nameof(Face))] " + Number, null)]
    [InlineData("", "[Terminal(X = 9, Font = nameof(Face))] public partial LcdTerminal Log { get; }", "2 dots off the left of 'j'")]
    public void Ink_that_is_cut_off_at_either_end_is_a_warning(string attributes, string members, string? message)
    {
        using Project project = FontScreen.Of("\"f.bdf\"", attributes, members).With("f.bdf", s_font);

        Diagnostic[] found = [.. project.Build().GeneratorDiagnostics];

        Assert.Equal(message is null ? [] : ["LCD106"], found.Select(each => each.Id));
        Assert.All(found, each => Assert.Contains(message!, each.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal));
    }
}
