using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary>Styles that have a value for each theme, or one for the programs that cannot read another.</summary>
public sealed class SvgFallbackTests
{
    [SharedDataFact]
    public void A_box_from_draw_io_is_white_with_an_outline()
    {
        byte[] file = File.ReadAllBytes(Repository.Shared("corpus/brought/drawio.svg"));

        Dots.AssertEqual(Dots.Art(16, 16, (x, y) => Math.Min(Math.Min(x, y), 15 - Math.Max(x, y)) is 1 or 2), Bake(file).Art());
        Assert.Empty(Warnings(file));
    }

    [Theory]
    [InlineData("fill='black' style='fill: light-dark(#fff, #000)'", "")]
    [InlineData("fill='Light-Dark( rgb(255, 255, 255), rgb(0, 0, 0) )'", "")]
    [InlineData("style='--a: white; fill: light-dark(var(--a, black), var(--b, #121212))'", "")]
    [InlineData("style='fill: var(--a, light-dark(white, black))'", "")]
    [InlineData("style='color: light-dark(white, black); fill: currentColor'", "")]
    [InlineData("fill='white' style='fill: var(--of-the-page)'", "")]
    [InlineData("style='fill: var(--a, black)'", "@supports (color: light-dark(#000, #fff)) { svg { --a: light-dark(#fff, #000) } }")]
    public void The_colour_is_that_of_a_light_theme(string attributes, string sheet) => Assert.Empty(AssertWhite(attributes, sheet));

    [Theory]
    [InlineData("fill='white' style='fill: new(1)'", "")]
    [InlineData("style='fill: white; fill: new(1)'", "")]
    [InlineData("fill='black' class='a' style='fill: new(1)'", ".a { fill: white }")]
    [InlineData("fill='white' class='a'", ".a { fill: new(1) !important }")]
    [InlineData("opacity='0' style='opacity: new(1)'", "")]
    [InlineData("transform='translate(9)' style='transform: new(1)'", "")]
    public void A_style_that_cannot_be_read_leaves_the_one_before_it(string attributes, string sheet) =>
        Assert.Contains("\"new(1)\" is not understood", Assert.Single(AssertWhite(attributes, sheet)).Message, StringComparison.Ordinal);

    private static IReadOnlyList<AssetWarning> AssertWhite(string attributes, string sheet)
    {
        byte[] file = Bytes(
            $"<svg viewBox='0 0 2 1'><style>{sheet}</style><rect width='1' height='1'/>"
                + $"<rect x='1' width='1' height='1' {attributes}/></svg>");

        AssertBakes("#.", file);
        return Warnings(file);
    }
}
