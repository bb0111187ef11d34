using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;
using static LcdBake.Assets.Tests.Fonts.Files.TrueTypeFile;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class OpenTypeTests
{
    [Theory]
    [InlineData("ttf", 2)]
    [InlineData("otf", 3)]
    [InlineData("ttf", 25)]
    public void A_pixel_font_is_exact_at_any_multiple_of_its_size(string format, int times)
    {
        string enlarged = Read(Specimens.In("bdf").File).Bake(new FontRequest(Specimens.Text, Scale: times)).Picture(Specimens.Text);

        Dots.AssertEqual(enlarged, Read(Specimens.In(format).File, Sfnt.NativeSize * times).Picture(Specimens.Text));
    }

    [Theory]
    [InlineData(null, "an outline font needs its size in pixels per em, such as Size = 16")]
    [InlineData(0, "Size is 0, and must be from 1 to 256")]
    [InlineData(-4, "Size is -4, and must be from 1 to 256")]
    public void An_outline_font_needs_a_size(int? size, string message) =>
        AssertFault(FaultCode.BadAssetOption, message, () => Read(Specimens.In("ttf").File, size), "Size");

    [Fact]
    public void A_font_of_only_bitmaps_gives_the_strike_that_is_asked_for()
    {
        byte[] file = Specimens.OnlyBitmaps(padsRows: true, 4, 12).With("glyf", new byte[16]).Plain();

        AssertPicture(Specimens.Picture, Read(file, 12).Picture(Specimens.Text));
        AssertFault(FaultCode.BadAssetOption, "Size must be one that it has: 4, 12", () => Read(file, 8), "Size");
        AssertFault(FaultCode.BadAssetOption, "Size must be one that it has: 4, 12", () => Read(file), "Size");
    }

    [Fact]
    public void A_strike_is_preferred_to_the_outlines_at_its_own_size_only()
    {
        byte[] file = Traced(Specimens.Glyphs).WithStrikes(["#.#", "#", "#"], padsRows: true, 16).Plain();

        AssertPicture("#.#", Read(file, 16).Ink('H').Art());
        AssertPicture(Specimens.Picture, Read(file, 8).Picture(Specimens.Text));
    }

    [Theory]
    [InlineData("CBDT", "only colour pictures")]
    [InlineData("name", "neither outlines nor one-bit glyphs")]
    public void A_font_with_nothing_to_bake_says_what_it_has(string table, string message) =>
        AssertFault(FaultCode.FileUnreadable, message, () => Read(new Sfnt([('A', 100)]).With(table, [1, 2]).Plain(), 16));

    [Theory]
    [InlineData("segments", "AB")]
    [InlineData("segments with a list", "BA")]
    [InlineData("symbols", "AB")]
    [InlineData("trimmed", "BA")]
    [InlineData("Macintosh", "ÄÅ")]
    [InlineData("all planes", "\U0001F600\U00020000")]
    public void Every_kind_of_character_map_is_read(string kind, string text)
    {
        Sfnt font = Traced((0x1F600, "#"), (0x20000, "# #"));
        _ = kind switch
        {
            "segments" => font.WithCharacterMap(3, 1, Segment('A', 1 - 'A', 0)),
            "segments with a list" => font.WithCharacterMap(0, 3, [.. Segment('A', 0, 4), .. Words(2, 1)]),
            "symbols" => font.WithCharacterMap(3, 0, Segment(0xF041, 1 - 0xF041, 0)),
            "trimmed" => font.WithCharacterMap(3, 1, Words(6, 14, 0, 'A', 2, 2, 1)),
            "Macintosh" => font.WithCharacterMap(1, 0, [.. Words(0, 262, 0), .. new byte[128], 1, 2, .. new byte[126]]),
            _ => font,
        };

        AssertPicture(".... ..#. #.#. ....", Read(font.Plain(), 8).Picture(text));

        static byte[] Segment(int first, int delta, int list) =>
            Words(4, 0, 0, 4, 0, 0, 0, first + 1, 0xFFFF, 0, first, 0xFFFF, delta, 1, list, 0);
    }

    [Fact]
    public void A_composite_glyph_places_its_parts()
    {
        Sfnt font = Of(('-', 400, Glyph([], Squares("##"))), ('=', 400, Composite((1, 0, 0), (1, 100, 200))));

        AssertPicture(".##. .... ##.. ....", Read(font.Plain(), 8).Picture("="));
    }

    [Fact]
    public void A_glyph_that_contains_itself_is_reported_only_when_it_is_used()
    {
        FontSource font = Read(Of(('H', 400, Composite((1, 0, 0))), ('-', 300, Glyph([], Squares("##")))).Plain(), 8);

        AssertPicture("... ... ##. ...", font.Picture("-"));
        AssertFault(FaultCode.FileUnreadable, "'H' (U+0048) cannot be baked: its glyph is built from itself", () => font.Picture("H"));
    }

    [Fact]
    public void A_WOFF_table_with_a_wrong_checksum_is_damaged()
    {
        byte[] glyphs = Join(Specimens.Glyphs.Select(glyph => Pad(Glyph([], Squares(glyph.Art)), 2)));
        byte[] file = Specimens.In("woff").File;
        byte[] packed = Zlib(glyphs);
        file[file.AsSpan().IndexOf(packed) + packed.Length - 1] ^= 1;

        AssertFault(FaultCode.FileUnreadable, "damaged in its 'glyf' table", () => Read(file, 8));
    }

    [Theory]
    [InlineData("100 hmoveto 300 200 -300 hlineto endchar")]
    [InlineData("777 100 hmoveto 200 300 -200 vlineto endchar")]
    [InlineData("100 0 rmoveto 300 0 0 200 -300 0 rlineto endchar")]
    [InlineData("100 hmoveto -107 callgsubr endchar")]
    [InlineData("0 200 hstemhm 100 300 hintmask #C0 100 hmoveto -107 callsubr endchar")]
    [InlineData("100 hmoveto 100 100 0 100 hhcurveto 100 0 50 50 vvcurveto -300 hlineto endchar")]
    [InlineData("100 hmoveto 100 0 100 0 100 0 0 200 rcurveline -100 0 -50 0 -50 0 -100 0 rlinecurve endchar")]
    [InlineData("100 hmoveto 300 0 0 200 hvcurveto -300 hlineto endchar")]
    [InlineData("100 hmoveto 50 50 0 50 50 50 50 #0C22 200 -300 vlineto endchar")]
    [InlineData("200 2 #0C0C hmoveto -107 callsubr endchar")]
    public void Each_way_to_write_a_charstring_draws_the_same_box(string program) =>
        AssertPicture("..... .###. .###. .....", Draw(program, subroutine: "300 200 -300 hlineto return"));

    [Theory]
    [InlineData("-107 callsubr endchar")]
    [InlineData("rmoveto endchar")]
    [InlineData("1 0 #0C0C endchar")]
    public void A_charstring_that_cannot_end_well_is_damaged(string program) =>
        AssertFault(FaultCode.FileUnreadable, "CFF outline is damaged", () => Draw(program, subroutine: "-107 callsubr"));

    private static string Draw(string program, string subroutine) =>
        Read(CffFile.Of(subroutine, ('-', 500, program)).Plain(), 8).Picture("-");
}
