using LcdBake.Assets.Fonts.Model;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class SubsetTests
{
    private static readonly FontSource Font = Read(BdfFile.Of(
        (' ', "."), ('-', "##"), ('1', "# # #"), ('e', "## ##"), ('z', "### .#."), ('é', ".# ## ##"), ('ö', ".."), ('\u0301', "#")));

    [Theory]
    [InlineData("31", "1")]
    [InlineData("20-7E", " -1ez")]
    [InlineData("e0-FF, 65 ,", "eé")]
    [InlineData("0x31-0x65,U+0060–U+007A", "1ez")]
    [InlineData("400-4FF", "")]
    public void A_range_takes_what_the_font_has(string ranges, string characters) =>
        Assert.Equal(characters, Font.Bake(new FontRequest(Ranges: ranges)).Characters());

    [Theory]
    [InlineData("A-Z", "'A-Z' is not a range; write hexadecimal code points")]
    [InlineData("20-", "'20-' is not a range")]
    [InlineData("7E-20", "the range '7E-20' runs backwards; write 20-7E")]
    [InlineData("20-110000", "passes 10FFFF")]
    public void A_bad_range_says_how_to_write_it(string ranges, string message) =>
        AssertFault(FaultCode.BadAssetOption, message, () => Font.Table(new FontRequest(Ranges: ranges)), "Ranges");

    [Theory]
    [InlineData("1Ж😀Ж", "the font has no glyph for 'Ж' (U+0416), '😀' (U+1F600)")]
    [InlineData("ö", "'ö' (U+00F6), which it leaves blank")]
    [InlineData("−", "'−' (U+2212), though it has '-' (U+002D)")]
    [InlineData("\a", "no glyph for U+0007")]
    public void A_named_character_must_exist(string characters, string message) =>
        AssertFault(FaultCode.MissingCharacter, message, () => Font.Table(new FontRequest(characters)), "Characters");

    [Fact]
    public void Line_breaks_and_invisible_characters_are_never_missing() =>
        Assert.Equal(" 1", Font.Bake(new FontRequest("1\r\n\t\u200B\uFE0F")).Characters());

    [Fact]
    public void A_text_font_shows_its_soft_hyphen_and_control_pictures_only_when_they_are_named()
    {
        FontSource font = Read(BdfFile.Of((' ', "."), ('a', "#"), (0xAD, "##"), ('\n', "###"), (0xFE0F, "####")));

        Assert.Equal(" a", font.Bake(new FontRequest("a\uFE0F\n", Ranges: "0-FFFF")).Characters());
        Assert.Equal("a\u00AD", font.Bake(new FontRequest("a\u00AD")).Characters());
        Assert.Equal("\u00AD\uFE0F", font.Bake(new FontRequest(Ranges: "FE0F") { Shown = "\u00AD" }).Characters());
        Assert.Equal([4, 2], new[] { "\n", "a\n" }.Select(font.Bake(new FontRequest("a", Ranges: "A")).Measure));
    }

    [Fact]
    public void A_letter_and_its_accent_find_the_precomposed_glyph()
    {
        BakedFont font = Font.Bake(new FontRequest("e\u0301"));

        Assert.Equal("é", font.Characters());
        AssertPicture(".#. ##. ##. ...", font.Picture("e\u0301"));
    }

    [Fact]
    public void An_accent_in_a_set_leaves_the_letter_before_it_alone()
    {
        BakedFont font = Font.Bake(new FontRequest(Optional: "z\u0301"));

        Assert.Equal("z\u0301", font.Characters());
        AssertPicture("...... ###... .#..#. ......", font.Picture("z\u0301"));
    }

    [Fact]
    public void A_wanted_character_that_the_font_lacks_brings_its_stand_in() =>
        AssertPicture("..... ..... ##.#. .....", Font.Bake(new FontRequest(Optional: "−\u0301")).Picture("−\u0301"));

    [Fact]
    public void Scale_enlarges_dots_and_metrics()
    {
        BakedFont font = Font.Bake(new FontRequest("z", Scale: 2));

        Assert.Equal((6, 2), (font.Ascent, font.Descent));
        AssertPicture("........ ........ ######.. ######.. ..##.... ..##.... ........ ........", font.Picture("z"));
    }

    [Fact]
    public void Advance_centres_each_glyph_in_a_fixed_pitch() =>
        AssertPicture("..#......... ..#....###.. ..#.....#... ............", Font.Bake(new FontRequest("1z", Advance: 6)).Picture("1z"));

    [Theory]
    [InlineData(0, null, "Scale", "Scale is 0, and must be from 1 to 32")]
    [InlineData(33, null, "Scale", "Scale is 33")]
    [InlineData(1, 0, "Advance", "Advance is 0, and must be from 1 to 1024")]
    [InlineData(1, 1025, "Advance", "Advance is 1025")]
    public void A_bad_number_is_laid_on_its_option(int scale, int? advance, string option, string message) =>
        AssertFault(FaultCode.BadAssetOption, message, () => Font.Table(new FontRequest("1", Scale: scale, Advance: advance)), option);
}
