using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.TrueType;
using LcdBake.Assets.Tests.Fonts.Files;
using LcdBake.Drawing;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.TrueTypeFile;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class StrokeTests
{
    /// <summary>Hinting moves a stroke by up to a dot, and the edge of its box as far. One that is farther off is missing.</summary>
    private const double Reach = 2;

    [SharedDataTheory]
    [InlineData("DejaVuSans.ttf", new[] { 9, 10, 12, 16, 32 })]
    [InlineData("LeagueSpartan-Regular.otf", new[] { 16 })]
    public void No_stroke_of_printable_ASCII_is_broken_or_missing(string name, int[] sizes) =>
        AssertWhole(Corpus(name), Enumerable.Range('!', 94).Select(code => (char)code), sizes);

    [Fact]
    public void Hairlines_stay_whole_at_every_size()
    {
        Sfnt font = Of(
            ('o', 700, Rounded(Box(50, 0, 650, 600), [70, 20, 630, 20, 630, 580, 70, 580])),
            ('/', 700, Glyph([], [50, 0, 480, 700, 500, 700, 70, 0])),
            ('<', 700, Glyph([], [50, 290, 50, 310, 650, 500, 650, 480, 90, 300, 650, 120, 650, 100])),
            ('+', 700, Glyph([], Box(333, 0, 348, 600), Box(40, 283, 640, 298))),
            ('.', 300, Rounded(Box(110, 0, 135, 25))));

        AssertWhole(font.Plain(), "o/<+.", [.. Enumerable.Range(7, 26)]);
    }

    [Fact]
    public void A_bar_that_hinting_flattens_onto_a_row_of_centres_is_kept()
    {
        // The instruction only claims the heights, so that the fitter leaves them.
        Sfnt font = Of(('-', 700, Glyph(Code(Op.SVTCA, 0, Op.MDAP), [100, 0, 100, 150, 600, 150, 200, 150, 200, 0])));

        AssertPicture("##### #....", Read(font.Plain(), Sfnt.NativeSize).Ink('-').Art());
    }

    private static void AssertWhole(byte[] file, IEnumerable<char> characters, int[] sizes)
    {
        FontSource reference = Read(file, 96);
        FontSource[] fonts = [.. sizes.Select(size => Read(file, size))];
        List<string> faults = [];
        foreach (char character in characters)
        {
            Bitmap large = reference.Ink(character);

            // The tip of a sharp notch can be a blank dot by itself, which is no counter.
            (int pieces, int counters) = (Strokes.Count(large), Strokes.Counters(large, leastDots: 9));
            faults.AddRange(
                from each in fonts.Zip(sizes, (font, size) => (Ink: font.Ink(character), Size: size))
                let gap = Strokes.WidestGap(each.Ink, large)
                where Strokes.Count(each.Ink) > pieces || Strokes.Counters(each.Ink) < counters || gap > Reach
                select $"{character} at {each.Size}, with a gap of {gap:0.0}:\n{each.Ink.Art()}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
