using System.Text;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class BdfTests
{
    // Lines 12 to 20 are the A, with its rows on 17 to 19.
    private static readonly string Font = BdfFile.Of(('A', ".#. ### #.#"), ('j', "# # #"));

    [Theory]
    [InlineData("CRLF")]
    [InlineData("CR")]
    [InlineData("UTF-8 with a mark")]
    [InlineData("UTF-16")]
    [InlineData("UTF-16, big-endian")]
    [InlineData("UTF-16 with no mark")]
    [InlineData("Latin-1 comments")]
    [InlineData("blank lines")]
    [InlineData("lower-case hex")]
    [InlineData("tabs and trailing spaces")]
    [InlineData("no last line break")]
    [InlineData("a DOS end mark")]
    public void A_file_reads_the_same_however_it_was_saved(string way)
    {
        string text = BdfFile.Of(Specimens.Glyphs);
        byte[] file = way switch
        {
            "CRLF" => Utf8(text.ReplaceLineEndings("\r\n")),
            "CR" => Utf8(text.ReplaceLineEndings("\r")),
            "UTF-8 with a mark" => Utf8("\uFEFF" + text),
            "UTF-16" => Encoding.Unicode.GetBytes("\uFEFF" + text.ReplaceLineEndings("\r\n")),
            "UTF-16, big-endian" => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
            "UTF-16 with no mark" => Encoding.Unicode.GetBytes(text),
            "Latin-1 comments" => Encoding.Latin1.GetBytes("COMMENT ©\n" + text.ReplaceLineEndings("\nCOMMENT Größe\x85 ENDFONT\n")),
            "blank lines" => Utf8("\n" + text.ReplaceLineEndings("\n\n \n")),
            "lower-case hex" => Utf8(text.Edit("\nFE\n", "\nfe\n").Edit("\n7C\n", "\n7c\n")),
            "tabs and trailing spaces" => Utf8(text.Replace(' ', '\t').ReplaceLineEndings(" \n  ")),
            "no last line break" => Utf8(text.TrimEnd()),
            _ => Utf8(text + "\x1A"),
        };

        AssertPicture(Specimens.Picture, Read(file).Picture(Specimens.Text));

        static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
    }

    [Theory]
    [InlineData("ENCODING -1")]
    [InlineData("ENCODING -1 65")]
    public void A_glyph_with_no_code_is_passed_over(string line) =>
        Assert.Equal("j", Read(Font.Edit("ENCODING 65", line)).Bake(new FontRequest(Ranges: "0-FFFF")).Characters());

    [Theory]
    [InlineData("BBX 0 0 0 0\nBITMAP")]
    [InlineData("BBX 0 0 0 0")]
    [InlineData("BBX 3 3 0 0\nBITMAP")]
    [InlineData("BBX 0 1 0 0\nBITMAP\n00")]
    [InlineData("BBX 1 1 0 0\nBITMAP\n00")]
    public void An_empty_space_keeps_its_advance(string body)
    {
        FontSource font = Read(Font.Edit("ENDFONT", $"STARTCHAR space\nENCODING 32\nDWIDTH 3 0\n{body}\nENDCHAR\nENDFONT"));

        AssertPicture("#....#. #....#. #....#. .......", font.Picture("j j"));
    }

    [Fact]
    public void What_a_row_has_beyond_its_box_is_dropped() =>
        AssertPicture(".#.. ###. #.#. ....", Read(Font.Edit("40\nE0\nA0", "5FFF\nE0000000\nB")).Picture("A"));

    [Fact]
    public void Ink_may_lie_left_of_the_pen_and_below_the_baseline()
    {
        BakedFont font = Read(Font.Edit("BBX 1 3 0 0", "BBX 1 3 -1 -1")).Bake(new FontRequest("Aj"));

        AssertPicture(".#.... ####.. #.##.. ...#..", font.Picture("Aj"));
        Assert.Equal(6, font.Measure("Aj"));
    }

    [Fact]
    public void The_bounding_box_gives_the_line_where_no_property_does()
    {
        FontSource font = Read(Font.Edit("FONT_ASCENT 3\nFONT_DESCENT 1\n", "").Edit("BOX 3 4 0 -1", "BOX 3 7 0 -2"));

        Assert.Equal((5, 2), (font.Ascent, font.Descent));
    }

    [Theory]
    [InlineData("FONT_ASCENT 3\nFONT_DESCENT 1\n", "FONT_ASCENT 0\nFONT_DESCENT 0\n")]
    [InlineData("FONT_ASCENT 3\nFONT_DESCENT 1\n", "FONT_ASCENT 3\nFONT_DESCENT -3\n")]
    [InlineData("FONTBOUNDINGBOX 3 4 0 -1\nSTARTPROPERTIES 4\nFONT_ASCENT 3\n", "STARTPROPERTIES 3\n")]
    public void The_ink_gives_the_line_where_the_header_gives_none(string before, string after)
    {
        FontSource font = Read(Font.Edit(before, after).Edit("BBX 1 3 0 0", "BBX 1 3 0 -2"));

        Assert.Equal((3, 2), (font.Ascent, font.Descent));
    }

    [Theory]
    [InlineData("FONTBOUNDINGBOX \"9 9 0 0\"")]
    [InlineData("FONTBOUNDINGBOX 9")]
    [InlineData("ENCODING \"Cyrillic\"")]
    [InlineData("CHARS \"many\"")]
    [InlineData("SIZE 1 2 3 4")]
    public void A_property_is_never_taken_for_a_keyword(string property) =>
        Assert.Equal(Read(Font).Picture("Aj"), Read(Font.Edit("ENDPROPERTIES", property + "\nENDPROPERTIES")).Picture("Aj"));

    [Fact]
    public void A_file_needs_neither_a_count_nor_an_end_but_a_glyph_must_be_whole()
    {
        string bare = Font.Edit("CHARS 2\n", "").Edit("ENDFONT\n", "");

        Assert.Equal(Read(Font).Picture("Aj"), Read(bare).Picture("Aj"));
        AssertFault(FaultCode.FileUnreadable, "cut short inside a glyph", () => Read(bare[..^"ENDCHAR\n".Length]));
    }

    [Fact]
    public void A_wrong_count_of_glyphs_is_forgiven() => AssertPicture("#. #. #. ..", Read(Font.Edit("CHARS 2", "CHARS 1")).Picture("j"));

    [Theory]
    [InlineData("E0", "E?", "line 18: expected a row of hexadecimal digits or ENDCHAR, and found 'E?'")]
    [InlineData("E0\n", "", "line 19: the glyph has 2 rows, and its BBX says 3")]
    [InlineData("A0", "A0\nA0", "line 20: the glyph has more rows than the 3 that its BBX says")]
    [InlineData("BBX 3 3", "BBX 9 3", "line 17: a row of 9 dots must be one word of at least 3 hexadecimal digits")]
    [InlineData("BBX 3 3", "BBX -3 3", "line 15: a box cannot be -3 x 3 dots")]
    [InlineData("BBX 3 3 0 0", "BBX 3 3", "line 15: 'BBX' has too few numbers")]
    [InlineData("BBX 3 3 0 0\n", "", "line 15: the glyph has no BBX")]
    [InlineData("ENCODING 65", "ENCODING A", "line 13: 'ENCODING' needs a whole number, and has 'A'")]
    [InlineData("ENDCHAR\n", "", "line 20: expected a row of hexadecimal digits or ENDCHAR, and found 'STARTCHAR'")]
    [InlineData("SIZE 4 72 72", "SIZE 4 72 72 4", "line 3: the font is grey, with 4 bits a dot; export it with 1")]
    public void A_fault_is_reported_with_its_line(string before, string after, string message)
    {
        AssertFault(FaultCode.FileUnreadable, message, () => Read(Font.Edit(before, after)));
        AssertFault(FaultCode.FileUnreadable, message, () => Read(Font.Edit(before, after).ReplaceLineEndings("\r\n")));
    }

    [Fact]
    public void A_file_that_ends_between_glyphs_is_cut_short() =>
        AssertFault(FaultCode.FileUnreadable, "line 20: the file is cut short", () => Read(string.Join('\n', Font.Split('\n')[..20])));

    [Fact]
    public void A_bitmap_font_takes_no_size_but_its_own()
    {
        Assert.Equal(Read(Font).Picture("A"), Read(Font, 4).Picture("A"));
        AssertFault(FaultCode.BadAssetOption, "Size is 16, but this is a bitmap font of size 4", () => Read(Font, 16), "Size");
    }
}
