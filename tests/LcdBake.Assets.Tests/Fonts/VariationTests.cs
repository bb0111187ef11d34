using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class VariationTests
{
    [Theory]
    [InlineData(100, 1)]
    [InlineData(300, 2)]
    [InlineData(700, 4)]
    [InlineData(900, 5)]
    public void Weight_moves_outlines_and_advances(int weight, int stem) => Assert.All(
        new[] { VariableFile.TrueType(), VariableFile.PostScript() }.Select(file => At(file, weight).Find('H')!),
        glyph => Assert.Equal((new Drawing.Rect(0, -3, stem, 3), stem + 1), (glyph.Ink(), glyph.Advance)));

    [Fact]
    public void Weight_moves_components_the_line_and_kerning()
    {
        FontSource font = At(VariableFile.TrueType(), 500);

        Assert.Equal((new Drawing.Rect(2, -3, 3, 3), 6), (font.Find('Ж')!.Ink(), font.Find('Ж')!.Advance));
        Assert.Equal(5, font.Ascent);
        Assert.Equal([('H', 'Ж', -2)], font.Bake(new FontRequest("HЖ") { Kerning = true }).KerningPairs);
    }

    [Fact]
    public void The_axis_is_bent_as_the_font_says()
    {
        const int One = 1 << 14;
        Sfnt file = VariableFile.TrueType().With("avar", Words(1, 0, 0, 2, 0, 4, -One, -One, 0, 0, One / 2, One * 3 / 4, One, One));

        Assert.Equal(4, At(file, 500).Find('H')!.Ink().Width);
    }

    [Fact]
    public void Only_a_default_that_is_neither_regular_nor_chosen_is_a_warning()
    {
        AssetWarning warning = Assert.Single(At(VariableFile.TrueType(), null).WarningsFor(new FontRequest("H")));

        Assert.Equal(FaultCode.DefaultWeight, warning.Code);
        Assert.EndsWith("weight is 100, not the regular 400; choose one from 100 to 900, such as Weight = 400", warning.Message);
        Assert.Empty(At(VariableFile.TrueType(), 100).Warnings);
        Assert.Empty(At(VariableFile.TrueType(defaultWeight: 400), null).Warnings);
    }

    [Fact]
    public void A_weight_that_the_font_lacks_is_an_error()
    {
        AssertFault(
            FaultCode.BadAssetOption, "950, and this font has weights from 100 to 900", () => At(VariableFile.TrueType(), 950), "Weight");
        AssertFault(
            FaultCode.BadAssetOption, "this font has one weight, 400", () => At(TrueTypeFile.Traced(Specimens.Glyphs), 700), "Weight");
        AssertFault(
            FaultCode.BadAssetOption, "a bitmap font", () => Read(Specimens.In("bdf").File, new FontOptions(Weight: 700)), "Weight");
    }

    private static FontSource At(Sfnt file, int? weight) => Read(file.Plain(), new FontOptions(Sfnt.NativeSize, weight));
}
