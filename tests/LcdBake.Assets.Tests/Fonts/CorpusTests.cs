using LcdBake.Assets.Fonts.Model;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class CorpusTests
{
    [SharedDataTheory]
    [InlineData("6x10.bdf", null, "20-7E", 95, 979)]
    [InlineData("helvR08.bdf", null, "20-7E", 95, 1_041)]
    [InlineData("helvB24.bdf", null, "20-7E", 95, 2_965)]
    [InlineData("unifont-slice.bdf", null, "4E00-59B7", 3_000, 126_432)]
    [InlineData("DejaVuSans.ttf", 16, "20-7E", 95, 1_584)]
    [InlineData("DejaVuSans.ttf", 32, "20-7E", 95, 4_376)]
    public void A_table_is_at_most_three_quarters_of_the_peers(string name, int? size, string ranges, int glyphs, int peer)
    {
        BakedFont font = Read(Corpus(name), size).Bake(new FontRequest(Ranges: ranges));

        Assert.Equal(glyphs, font.CodePoints.Count());
        Assert.InRange(font.SizeInBytes, 1, peer * 3 / 4);
    }

    [SharedDataFact]
    public void A_letter_that_the_font_leaves_blank_is_missing()
    {
        FontSource spleen = Read(Corpus("spleen-5x8.bdf"));

        AssertFault(FaultCode.MissingCharacter, "'ö' (U+00F6), which it leaves blank", () => spleen.Bake(new("Größe")), "Characters");
        Assert.Equal("Ger", spleen.Bake(new(Optional: "Größe")).Characters());
    }
}
