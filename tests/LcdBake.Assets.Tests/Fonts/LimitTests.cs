using System.Text;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using LcdBake.Drawing;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.TrueTypeFile;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class LimitTests
{
    private const int Megabyte = 1 << 20;

    [Theory]
    [InlineData("BBX 1 1", "BBX 60000 60000", "line 15: a glyph is 60000 x 60000 dots, and the limit is 1024 x 1024")]
    [InlineData("BBX 1 1", "BBX 1 99999999999999999999", "line 15: a glyph is 1 x 2147483647 dots")]
    [InlineData("DWIDTH 2", "DWIDTH 5000", "line 14: a glyph has an advance or bearing of 5000 dots, and the limit is 1024")]
    [InlineData("FONTBOUNDINGBOX 1 2", "FONTBOUNDINGBOX 9000 9000", "line 4: a glyph is 9000 x 9000 dots")]
    [InlineData("FONT_ASCENT 1", "FONT_ASCENT 299\nPIXEL_SIZE 300", "the font is 300 dots high, and the limit is a size of 256")]
    [InlineData("CHARS 1", "CHARS 2000000000", "line 11: the font claims 2,000,000,000 glyphs")]
    public void A_BDF_font_is_refused_from_its_headers(string before, string after, string message) =>
        AssertRefused(message, Encoding.ASCII.GetBytes(BdfFile.Of(('A', "#")).Edit(before, after)));

    [Theory]
    [InlineData(int.MaxValue, 16, 8, "the font claims 2,147,483,647 glyphs")]
    [InlineData(256, 257, 8, "the font is 257 dots high")]
    [InlineData(256, 16, 100_000, "a glyph is 100000 x 16 dots")]
    public void A_PSF_font_is_refused_from_its_header(int count, int height, int width, string message) =>
        AssertRefused(message, BitmapFiles.Psf2Header(hasTable: false, count, (width + 7) / 8 * height, height, width));

    [Fact]
    public void A_WOFF_font_is_refused_from_its_directory()
    {
        const int FirstUnpackedLength = 56;
        byte[] file = Specimens.In("woff").File;
        Binary.Longs(65 * Megabyte).CopyTo(file, FirstUnpackedLength);

        AssertRefused("unpacks to more than 64 MB", file, 8);
    }

    [Fact]
    public void A_gzipped_font_is_refused_before_it_is_kept() =>
        AssertRefused("unpacks to more than the limit of 64 MB", Binary.Gzipped(new byte[(64 * Megabyte) + 1]));

    [Fact]
    public void The_largest_size_is_256()
    {
        byte[] file = Specimens.In("ttf").File;

        Assert.Equal(7 * 32, Read(file, 256).Ink('H').Width);
        AssertFault(FaultCode.PastLimit, "Size is 257, and the limit is 256", () => Read(file, 257), "Size");
    }

    [Fact]
    public void An_outline_too_large_is_refused_before_it_is_rasterised() =>
        AssertRefused("'H' (U+0048) cannot be baked: a glyph is 9600 x 9600 dots", OneGlyph(Box(0, 0, 30_000, 30_000)), 256);

    [Fact]
    public void An_outline_too_long_is_refused_before_it_is_rasterised() => AssertRefused(
        "its outline is more than 256,000 dots long", OneGlyph([.. Enumerable.Repeat(Box(0, 0, 3_000, 3_000), 100)]), 256);

    [Fact]
    public void A_table_holds_65535_glyphs_and_no_more()
    {
        var dot = new Glyph(2, 0, 3, Solid(1));
        var font = new MadeUpFont(_ => dot);

        AssertPicture("#. .. .. ..", font.Bake(new FontRequest(Ranges: "20000-2FFFE")).Picture("\U0002FFFE"));
        AssertFault(FaultCode.PastLimit, "limit of 65,535", () => font.Table(new FontRequest(Ranges: "20000-2FFFF")), "Ranges");
    }

    [Fact]
    public void A_tables_bitmaps_are_limited_like_a_file()
    {
        var huge = new Glyph(2, 0, 3, Solid(1024));

        AssertFault(FaultCode.PastLimit, "64 MB of bitmaps", () => new MadeUpFont(_ => huge).Table(new(Ranges: "100-3FF")), "Ranges");
    }

    private static Bitmap Solid(int side)
    {
        var dots = new Bitmap(side, side);
        dots.Fill(dots.Bounds, true);
        return dots;
    }

    private static byte[] OneGlyph(params int[][] contours) => Of(('H', 500, Glyph([], contours))).Plain();

    private static void AssertRefused(string message, byte[] file, int? size = null) => Assert.InRange(
        Allocated(() => AssertFault(FaultCode.PastLimit, message, () => Read(file, size).Table(new FontRequest("H")))), 0, Megabyte);
}
