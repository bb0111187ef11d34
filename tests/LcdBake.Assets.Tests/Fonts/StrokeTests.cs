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
    public void A_segment_lands_on_the_same_dots_in_every_digit()
    {
        int[][] segments =
        [
            Box(170, 610, 470, 700), Box(480, 360, 570, 620), Box(480, 80, 570, 340), Box(170, 0, 470, 90),
            Box(70, 80, 160, 340), Box(70, 360, 160, 620), Box(170, 305, 470, 395),
        ];
        (char Digit, string Lit)[] digits = [('8', "abcdefg"), ('0', "abcdef"), ('3', "abcdg"), ('1', "bc"), ('7', "abc")];
        byte[] file =
            Of([.. digits.Select(each => ((int)each.Digit, 590, Glyph([], [.. each.Lit.Select(name => segments[name - 'a'])])))]).Plain();

        Assert.All(Enumerable.Range(9, 24), size =>
        {
            BakedFont font = Read(file, size).Bake(new("80317"));
            string eight = font.Picture("8", 40, 48, 2, 24);
            Assert.All("0317", digit => Assert.DoesNotContain(('#', '.'), font.Picture($"{digit}", 40, 48, 2, 24).Zip(eight)));
        });
    }

    [Fact]
    public void A_small_letter_leaves_the_last_column_of_its_advance_blank()
    {
        byte[] vee = Glyph([], [5, 500, 125, 500, 250, 130, 375, 500, 495, 500, 310, 0, 190, 0]);
        byte[] stems = Glyph([], Box(0, 0, 80, 500), Box(330, 0, 430, 500));
        byte[] file = Of(('n', 500, stems), ('v', 500, vee), ('_', 500, vee), ('e', 500, Rounded(Box(20, 0, 420, 500)))).Plain();

        Assert.All(Enumerable.Range(8, 8), size =>
        {
            FontSource font = Read(file, size);
            Assert.InRange(font.Find('v')!.Ink().Right, 1, font.Find('v')!.Advance - 1);
            Assert.Equal(font.Find('_')!.Advance, font.Find('v')!.Advance);
        });
        Assert.Equal(5, Read(file, 8).Find('_')!.Ink().Right);
    }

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
