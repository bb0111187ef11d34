using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.LayoutTables;

namespace LcdBake.Assets.Tests.Fonts;

/// <summary>The <c>Kerning</c> and <c>TabularDigits</c> options.</summary>
public sealed class KerningTests
{
    private const int T = 1, O = 2, A = 3, Zero = 4, One = 5, WideOne = 6;

    private static Sfnt Font => TrueTypeFile.Traced(
        ('T', "### .#. .#."), ('o', "## ##"), ('a', ".# ##"), ('0', "### #.# ###"), ('1', "# # #"), (0xE000, "##. .#. ###"));

    [Theory]
    [InlineData("glyph pairs")]
    [InlineData("classes")]
    [InlineData("extension")]
    [InlineData("kern")]
    [InlineData("Apple's kern")]
    public void A_pair_is_drawn_and_measured_closer(string source)
    {
        Sfnt file = source switch
        {
            "glyph pairs" => Font.With("GPOS", Layout("kern", (2, [GlyphPairs(T, varies: false, (O, -100))]))),
            "classes" => Font.With("GPOS", Layout("kern", (2, [ClassPairs((T, T), (O, A), -120)]))),
            "extension" => Font.With("GPOS", Layout("kern", (9, [Extension(2, GlyphPairs(T, varies: false, (O, -60)))]))),
            _ => Font.With("kern", Kern(isApple: source != "kern", (T, O, -100), (O, T, -40))),
        };

        BakedFont font = Bake(file, "To");

        AssertPicture("###...###. .#.##..#.. .#.##..#.. ..........", font.Picture("ToT"));
        Assert.Equal([('T', 'o', -1)], font.KerningPairs);
        Assert.Equal((6, 4, 6), (font.Measure("To"), font.Measure("T\no"), font.Measure("T\u200Bo")));
        Assert.Equal(7, Read(file.Plain(), Sfnt.NativeSize).Bake(new FontRequest("To")).Measure("To"));
    }

    [Fact]
    public void An_exception_beats_its_class_lookups_add_up_and_the_old_table_is_ignored()
    {
        Sfnt file = Font.With("kern", Kern(isApple: false, (O, T, -300))).With("GPOS", Layout(
            "kern",
            (2, [GlyphPairs(T, varies: false, (O, 0)), ClassPairs((T, T), (O, Zero), -100), ClassPairs((T, T), (One, One), -100)]),
            (2, [GlyphPairs(T, varies: false, (Zero, -100))])));

        Assert.Equal([('T', '0', -2), ('T', 'a', -1)], Bake(file, "Toa01").KerningPairs);
    }

    [Fact]
    public void Kerning_is_scaled_and_a_table_without_pairs_keeps_format_1()
    {
        FontSource font = Read(Font.With("kern", Kern(isApple: false, (T, O, -100))).Plain(), Sfnt.NativeSize);

        Assert.Equal([('T', 'o', -3)], font.Bake(new FontRequest("To", Scale: 3) { Kerning = true }).KerningPairs);
        Assert.Equal(font.Table(new FontRequest("Ta")), font.Table(new FontRequest("Ta") { Kerning = true }));
        Assert.Equal(1, font.Table(new FontRequest("Ta"))[0]);
        AssertFault(
            FaultCode.BadAssetOption, "with Advance", () => font.Table(new FontRequest("T", Advance: 4) { Kerning = true }), "Kerning");
    }

    [Fact]
    public void Tabular_digits_are_the_fonts_own_or_else_centred_and_are_never_kerned()
    {
        Sfnt file = Font.With("kern", Kern(isApple: false, (One, Zero, -100), (T, One, -100), (T, O, -100)));

        BakedFont centred = Bake(file, "01To", isTabular: true);
        BakedFont own = Bake(file.With("GSUB", Layout("tnum", (1, [Single(One, WideOne)]))), "01", isTabular: true);

        AssertPicture(".#..###. .#..#.#. .#..###. ........", centred.Picture("10"));
        AssertPicture("##..###. .#..#.#. ###.###. ........", own.Picture("10"));
        Assert.Equal([('T', 'o', -1)], centred.KerningPairs);
        Assert.Equal(4, Bake(file, "1", isTabular: true).Measure("1"));
    }

    [Fact]
    public void A_table_that_points_at_itself_over_and_over_is_refused()
    {
        byte[] list =
            Binary.Words([30_000, .. Enumerable.Repeat(60_002, 30_000), 4, 0, 2_000, .. Enumerable.Repeat(4_006, 2_000), 1, 6, 0, 1, 0]);
        FontSource font = Read(Font.With("GSUB", [.. Binary.Words(1, 0, 0, 0, 10), .. list]).Plain(), Sfnt.NativeSize);

        AssertFault(FaultCode.PastLimit, "'GSUB' table takes more than", () => _ = font.Names(CancellationToken.None).Count());
    }

    [SharedDataTheory]
    [InlineData("everyday/Roboto-Bold.ttf", 287)]
    [InlineData("fonts/DejaVuSans.ttf", 207)]
    public void Real_fonts_have_as_many_pairs_as_HarfBuzz_finds(string name, int pairs) => Assert.Equal(
        pairs,
        Read(File.ReadAllBytes(Repository.Shared("corpus/" + name)), 64)
            .Bake(new FontRequest(".,1-7", Ranges: "41-5A,61-7A") { Kerning = true }).KerningPairs.Count);

    private static BakedFont Bake(Sfnt file, string characters, bool isTabular = false) =>
        Read(file.Plain(), Sfnt.NativeSize).Bake(new FontRequest(characters) { Kerning = true, TabularDigits = isTabular });
}
