using LcdBake.Assets.Fonts.Model;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class WarningTests
{
    private static readonly FontSource s_font = Read(BdfFile.Of(
        [.. Drawn(0x21, 0x15F), .. Drawn(0x410, 0x40), .. Drawn(0xF000, 0x40)]));

    private static readonly FontSource s_icons = Read(BdfFile.Of([.. Drawn(0xF000, 0x40)]));

    [Theory]
    [InlineData("32-126", "20-7E")]
    [InlineData("48-57", "30-39")]
    [InlineData("32-95", "20-5F")]
    [InlineData("32,42-58", "20,2A-3A")]
    [InlineData("32-126, 176", "20-7E,B0")]
    [InlineData("B0,1040-1103", "B0,410-44F")]
    [InlineData("61440-62190", "F000-F2EE")]
    [InlineData("61450", "F00A")]
    public void A_decimal_range_is_given_in_hexadecimal(string ranges, string meant) => AssertWarning(
        FaultCode.DoubtfulRange, $"looks decimal, but ranges are hexadecimal; write Ranges = \"{meant}\"", s_font, new(Ranges: ranges));

    [Theory]
    [InlineData("20-7E")]
    [InlineData("30-39")]
    [InlineData("410-449")]
    [InlineData("0400-0499")]
    [InlineData("41,100-120")]
    [InlineData("0x32-0x126")]
    public void A_hexadecimal_range_of_decimal_digits_is_left_alone(string ranges) => Assert.Empty(s_font.WarningsFor(new(Ranges: ranges)));

    [Fact]
    public void A_range_that_holds_nothing_is_named() =>
        AssertWarning(FaultCode.DoubtfulRange, "no glyph in '4E00-9FFF';", s_font, new(Ranges: "20-7E,4E00-9FFF"));

    [Fact]
    public void A_decimal_range_past_Unicode_is_given_in_hexadecimal_too() =>
        AssertFault(
            FaultCode.BadAssetOption, "if it is decimal, write 1F300-1F5FF", () => s_font.Table(new(Ranges: "127744-128511")), "Ranges");

    [Fact]
    public void A_table_that_holds_nothing_says_where_the_glyphs_are()
    {
        AssertWarning(FaultCode.DoubtfulRange, "The font's first glyph is U+F000", s_icons, new(Optional: "abc"));
        Assert.Empty(s_icons.WarningsFor(new(Optional: "abc") { MayBeEmpty = true }));
    }

    [Fact]
    public void Ink_outside_the_box_is_reported_for_the_glyphs_that_are_baked()
    {
        FontSource font = Read(BdfFile.Of(('A', "###"), ('B', "#")).Edit("BBX 3 1", "BBX 2 1"));

        AssertWarning(FaultCode.InkCutOff, "the bitmap of 'A' (U+0041) has dots to the right of its BBX", font, new("AB"));
        Assert.Empty(font.WarningsFor(new("B")));
    }

    [Fact]
    public void A_blank_sign_is_silent_unless_the_font_fills_its_gaps_with_blanks()
    {
        FontSource segments = Read(BdfFile.Of(('!', ".."), ('1', "#"), ('…', ".")));
        FontSource padded = Read(BdfFile.Of(('°', ".."), ('1', "#"), ('ö', ".")));

        Assert.Empty(segments.WarningsFor(new("!1")));
        Assert.Equal("!1", segments.Bake(new(Ranges: "0-FFFF")).Characters());
        AssertWarning(FaultCode.BlankGlyph, "'°' (U+00B0) is blank", padded, new() { Shown = "1°" });
        Assert.Equal("1", padded.Bake(new(Ranges: "0-FFFF")).Characters());
    }

    private static IEnumerable<(int, string)> Drawn(int first, int count) => Enumerable.Range(first, count).Select(code => (code, "#"));

    private static void AssertWarning(FaultCode code, string part, FontSource font, FontRequest request)
    {
        AssetWarning warning = Assert.Single(font.WarningsFor(request));
        Assert.Contains(part, warning.Message, StringComparison.Ordinal);
        Assert.Equal(code, warning.Code);
    }
}
