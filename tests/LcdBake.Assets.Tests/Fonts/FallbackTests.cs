using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class FallbackTests
{
    private static readonly FontSource s_first = Read(BdfFile.Of(('A', "## ##"), ('ö', "..")));
    private static readonly FontSource s_second = Read(BdfFile.Of(('A', "#"), ('ö', "#.# .#."), ('Ж', "# # #")));

    [Fact]
    public void A_missing_or_blank_letter_comes_from_the_next_font_on_the_same_baseline() =>
        AssertPicture("##.#.#. ##..#.. .......", Bake("Aö", (s_first, 1), (s_second, 1)).Picture("Aö"));

    [Fact]
    public void The_line_grows_only_for_a_borrowed_glyph_that_needs_it() =>
        AssertPicture("...#. ##.#. ##.#. .....", Bake("AЖ", (s_first, 1), (s_second, 1)).Picture("AЖ"));

    [Fact]
    public void Each_font_keeps_its_own_scale()
    {
        BakedFont font = Bake("Aö", (s_first, 4), (s_second, 2));

        Assert.Equal((12, 8, 8), (font.Measure("A"), font.Measure("ö"), font.Ascent));
        Assert.Equal(new Drawing.Rect(0, 4, 6, 4), font.InkBounds('ö'));
    }

    [Fact]
    public void A_blank_that_the_first_font_means_is_kept() =>
        AssertPicture("... ...", Bake("!", (Read(BdfFile.Of(('!', ".."), ('1', "#"))), 1), (Read(BdfFile.Of(('!', "#"))), 1)).Picture("!"));

    private static BakedFont Bake(string characters, params (FontSource, int)[] fonts)
    {
        (FontSource font, int scale) = FallbackFont.Join(fonts);
        return font.Bake(new FontRequest(characters, Scale: scale));
    }
}
