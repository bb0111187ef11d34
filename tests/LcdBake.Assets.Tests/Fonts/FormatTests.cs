using System.Text;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class FormatTests
{
    public static TheoryData<string> Formats => Specimens.Formats;

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_gives_the_same_picture(string format)
    {
        (byte[] file, int? size) = Specimens.In(format);
        FontSource font = Read(file, size);

        AssertPicture(Specimens.Picture, font.Picture(Specimens.Text));
        Assert.Equal((3, 1), (font.Ascent, font.Descent));
        Assert.Null(font.Find('x'));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_that_is_cut_anywhere_is_unreadable(string format)
    {
        (byte[] file, int? size) = Specimens.In(format);

        // The last bytes may be only padding, or the ENDFONT after the stated number of glyphs.
        for (int length = 0; length < file.Length - "\nENDFONT\n".Length; length += 1 + (file.Length / 150))
        {
            AssetException fault = Assert.Throws<AssetException>(() => Read(file[..length], size).Table(new FontRequest(Specimens.Text)));
            Assert.True(fault.Code == FaultCode.FileUnreadable, $"At {length}: {fault.Message}");
        }
    }

    [Fact]
    public void PCF_is_read_in_every_byte_order_bit_order_padding_and_unit()
    {
        const string Wide = "#.##...#.###..#.#.# .#..#####...##..##.";
        foreach (int format in Enumerable.Range(0, 0x30).Where(format => format >> 4 <= (format & 3)))
        {
            foreach (bool compressed in new[] { false, true })
            {
                AssertPicture(Wide, Read(BitmapFiles.Pcf(format, compressed, "ISO10646", ('a', "#"), ('b', Wide))).Ink('b').Art());
            }
        }
    }

    [Theory]
    [InlineData("ISO8859", "1", 0xE9, "é")]
    [InlineData("iso8859", "2", 0xB3, "ł")]
    [InlineData("ISO8859", "5", 0xB6, "Ж")]
    [InlineData("ISO8859", "7", 0xA4, "€")]
    [InlineData("ISO8859", "10", 0xFF, "ĸ")]
    [InlineData("ISO8859", "14", 0xA1, "Ḃ")]
    [InlineData("ISO8859", "15", 0xA4, "€")]
    [InlineData("ISO8859", "16", 0xBA, "ș")]
    [InlineData("KOI8", "R", 0xF6, "Ж")]
    [InlineData("KOI8", "U", 0xAE, "╝")]
    [InlineData("Paratype", "PT154", 0x80, "Җ")]
    [InlineData("microsoft", "cp1251", 0xC6, "Ж")]
    [InlineData("IBM", "CP437", 0x01, "☺")]
    [InlineData("IBM", "CP866", 0x86, "Ж")]
    [InlineData("JISX0201.1976", "0", 0xB1, "ｱ")]
    [InlineData("JISX0208.1983", "0", 0x3021, "亜")]
    [InlineData("GB2312.1980", "0", 0x3021, "啊")]
    [InlineData("KSC5601.1987", "0", 0x3021, "가")]
    [InlineData("BIG5", "0", 0xA440, "一")]
    [InlineData("Misc", "FontSpecific", 0x41, "A")]
    [InlineData("ISO10646", "1", 0x10FFFD, "\U0010FFFD")]
    public void A_fonts_own_charset_is_mapped_to_Unicode(string registry, string encoding, int code, string character)
    {
        FontSource font = Read(BdfFile.Of(registry, encoding, (code, "#. .#")));

        AssertPicture("#.. .#. ...", font.Picture(character));
        Assert.Equal(character[0] == code || code > 0xFFFF, font.Find(code) is not null);
    }

    [Fact]
    public void PCF_has_charsets_too() => AssertPicture("#. ..", Read(BitmapFiles.Pcf(0x0E, true, "KOI8-R", (0xF6, "#"))).Picture("Ж"));

    [Fact]
    public void An_unknown_charset_is_not_guessed() =>
        AssertFault(FaultCode.FileUnreadable, "'DEC-DECtech' cannot be mapped", () => Read(BdfFile.Of("DEC", "DECtech", ('A', "#"))));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_PSF_glyph_answers_to_each_of_its_characters_and_sequences(int version)
    {
        FontSource font = Read(BitmapFiles.Psf(version, hasTable: true, ("AΑ|A\u030A", "#.#.#.#")));

        Assert.Equal("AÅΑ", font.Bake(new FontRequest(Ranges: "0-FFF")).Characters());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_PSF_font_with_no_table_has_the_characters_of_a_PC(int version) =>
        AssertPicture("#.#.###. ........", Read(BitmapFiles.Psf(version, hasTable: false, ("\xF8", "#.#.###"))).Picture("°"));

    [Theory]
    [InlineData("", "an empty file")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", "a Git LFS pointer; run git lfs pull")]
    [InlineData("size.data.\u0002\0......................LP", "an Embedded OpenType (EOT) font")]
    [InlineData(
        "%!PS-AdobeFont",
        "a PostScript Type 1 font; fonts are read from BDF, PCF, PSF, .hex, TTF, OTF, TTC, WOFF, WOFF2, and C for Adafruit GFX, u8g2 or "
            + "GLCD Font Creator. To convert")]
    [InlineData("<?xml version=\"1.0\"?><svg><font/></svg>", "an SVG drawing")]
    [InlineData("<!DOCTYPE html><html>", "an HTML page")]
    [InlineData("RIFF....WEBP", "a WebP picture")]
    [InlineData("\x89PNG\r\n", "a PNG picture")]
    [InlineData("PK\x03\x04", "a ZIP archive")]
    [InlineData("%!PS-AdobeFont-1.0", "a PostScript Type 1 font")]
    [InlineData("Some words", "of no known kind")]
    public void A_foreign_file_is_named(string content, string kind) =>
        AssertFault(FaultCode.FileUnreadable, $"the file is {kind}", () => Read(Encoding.Latin1.GetBytes(content), 16));
}
