using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.TrueType;
using LcdBake.Assets.Tests.Fonts.Files;
using LcdBake.Drawing;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.TrueTypeFile;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class HintingTests
{
    private const string Unhinted = ".##.....";

    /// <summary>Rounds the bar's left side, and makes its width control value 0.</summary>
    private static readonly byte[] Stem = Code(0, Op.MDAP + 1, 3, 0, Op.MIRP);

    public static TheoryData<string, byte[]> Programs { get; } = new()
    {
        { Unhinted, [] },
        { ".####...", Stem },
        { ".####...", Code(0, Op.CALL) },
        { "..####..", Code(Op.RUTG, Stem) },
        { ".##.....", Code(0, Op.MDAP + 1, 3, Op.MDRP + 4) },
        { "....##..", Code(0, 0, Op.MIAP, 3, Op.MDRP + 4) },
        { ".###....", Code(0, Op.MDAP + 1, 3, 192, Op.MSIRP) },
        { ".#####..", Code(Stem, 8, Op.SDB, 0x0F, 3, 1, Op.DELTAP1) },
        { ".####...", Code(Stem, 0x0F, 3, 1, Op.DELTAP1) },
        { ".######.", Code(Stem, 3, 128, Op.SHPIX) },
        { ".#######", Code(0, 700, Op.WCVTF, Stem) },
        { ".#......", Code(Op.MPPEM, 8, Op.EQ, Op.IF, 0, 64, Op.ELSE, 0, 128, Op.EIF, Op.WCVTP, Stem) },
        { ".###....", Code(0, 1, 128, 96, Op.MUL, Op.WS, 1, Op.RS, Op.WCVTP, Stem) },
    };

    public static TheoryData<byte[]> FaultyEndings { get; } =
    [
        Code(-3, Op.JMPR),
        Code(1, Op.CALL),
        Code(7, Op.CALL),
        Code(999, Op.MDAP),
        Code(1, 0, Op.DIV),
        Code(0, Op.IF),
        Code(30_000, 2, Op.LOOPCALL),
        Code(Op.NPUSHW),
    ];

    [Theory]
    [MemberData(nameof(Programs))]
    public void A_fonts_own_instructions_place_its_stems(string row, byte[] program) =>
        AssertPicture($"{row} {row} {row} ........", Bar(program, []).Picture("|"));

    [Fact]
    public void The_preparation_sets_control_values_for_every_glyph() =>
        Assert.Equal(6, Bar(Stem, preparation: Code(0, 384, Op.WCVTP)).Ink('|').Width);

    [Theory]
    [MemberData(nameof(FaultyEndings))]
    public void Instructions_that_fail_or_never_end_leave_the_glyph_to_the_fitter(byte[] ending)
    {
        Assert.StartsWith(Unhinted, Bar(Code(Stem, ending), []).Picture("|"), StringComparison.Ordinal);
        Assert.StartsWith(Unhinted, Bar(Stem, preparation: ending).Picture("|"), StringComparison.Ordinal);
    }

    [Fact]
    public void What_one_glyph_writes_does_not_reach_the_next()
    {
        Sfnt file = Of(
            ('a', 800, Glyph(Code(0, 448, Op.WCVTP), Box(0, 0, 130, 300))),
            ('b', 800, Glyph(Code(Stem, Op.IUP + 1), Box(130, 0, 360, 300))));
        FontSource font = Read(file.With("cvt ", Binary.Words(400)).Plain(), Sfnt.NativeSize);

        Assert.Equal((1, 4), (font.Ink('a').Width, font.Ink('b').Width));
    }

    [Fact]
    public void Stems_of_one_weight_are_fitted_to_one_width_wherever_they_lie()
    {
        for (int left = 100; left < 200; left += 7)
        {
            Bitmap ink = Shape(Glyph([], Box(left, 0, left + 140, 300), Box(left + 350, 0, left + 490, 300)));

            Assert.Matches(@"\A(#\.+#\n?){3}\z", ink.Art());
        }
    }

    [Fact]
    public void A_stroke_that_overlaps_another_is_fitted_as_if_they_were_merged()
    {
        for (int x = 100; x < 200; x += 7)
        {
            int[] merged = [x, 0, x, 600, x + 130, 600, x + 130, 370, x + 500, 370, x + 500, 240, x + 130, 240, x + 130, 0];
            Bitmap overlapping = Shape(Glyph([], Box(x, 0, x + 130, 600), Box(x + 60, 240, x + 500, 370)));

            Dots.AssertEqual(Shape(Glyph([], merged)).Art(), overlapping.Art());
        }
    }

    [Fact]
    public void An_accented_letter_with_no_instructions_is_fitted_as_if_drawn_in_one_piece()
    {
        (int[] letter, int[] accent) = (Box(100, 0, 230, 340), Box(100, 40, 230, 160));
        for (int lift = 400; lift < 500; lift += 7)
        {
            Sfnt font = Of(('ı', 400, Glyph([], letter)), ('˙', 400, Glyph([], accent)), ('i', 400, Composite((1, 0, 0), (2, 0, lift))));
            Bitmap whole = Shape(Glyph([], letter, Box(100, 40 + lift, 230, 160 + lift)));

            Dots.AssertEqual(whole.Art(), Read(font.Plain(), Sfnt.NativeSize).Ink('i').Art());
        }
    }

    [Fact]
    public void A_crowded_glyph_gets_thinner_strokes_and_does_not_grow()
    {
        // Seven bars, each 1.5 dots thick and 0.7 apart, in a height of 14.7.
        Bitmap ink = Shape(Glyph([], [.. Enumerable.Range(0, 7).Select(bar => Box(100, 220 * bar, 700, (220 * bar) + 155))]));

        Assert.InRange(ink.Height, 14, 15);
        Assert.Equal(7, Strokes.Count(ink));
    }

    private static Bitmap Shape(byte[] glyph) => Read(Of(('#', 900, glyph)).Plain(), Sfnt.NativeSize).Ink('#');

    /// <summary>A bar from 1.3 to 3.6 dots. Function 0 is <see cref="Stem"/>, 1 calls itself, and 2 spends a great many steps.</summary>
    private static FontSource Bar(byte[] program, byte[] preparation)
    {
        Sfnt font = Of(('|', 800, Glyph(program.Length == 0 ? [] : Code(program, Op.IUP + 1), Box(130, 0, 360, 300))))
            .With("cvt ", Binary.Words(400))
            .With("prep", preparation)
            .With("fpgm", Code(0, Op.FDEF, Stem, Op.ENDF, 1, Op.FDEF, 1, Op.CALL, Op.ENDF, 2, Op.FDEF, 30_000, 3, Op.LOOPCALL, Op.ENDF,
                3, Op.FDEF, Op.ENDF));
        return Read(font.Plain(), Sfnt.NativeSize);
    }
}
