using System.Text;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

/// <summary>Fonts that exist only as another library's C source, or as .hex.</summary>
public sealed class FirmwareFontTests
{
    private const string H = "#.# ### #.# ...";
    private const string J = ".# .# .# #.";
    private const string Line = "#.#..#. ###..#. #.#..#. ....#..";

    private static readonly (int, string)[] Letters = [('H', H), ('I', J)];
    private static readonly string Gfx = FirmwareFiles.Of("GFX", Letters);
    private static readonly string U8g2 = FirmwareFiles.Of("u8g2", Letters);
    private static readonly string Glcd = FirmwareFiles.Of("X-GLCD", Letters);

    public static TheoryData<string> Formats { get; } = ["GFX", "u8g2", "X-GLCD", "GLCD", "TFT", "hex"];

    public static TheoryData<string, string> Spellings { get; } = new()
    {
        { "a guard and includes", $"#ifndef T_H\n#define T_H\n#pragma once\n#include <Adafruit_GFX.h>\n{Gfx}#endif // T_H\n" },
        { "another file's condition", $"#ifdef U8G2_USE_LARGE_FONTS\n{U8g2}#endif /* U8G2_USE_LARGE_FONTS */" },
        { "a font that is switched off", $"#if 0\nit's {FirmwareFiles.Gfx("Tiny", ('H', J))}#else\n{Gfx}#endif" },
        { "a font in a comment", $"/* {FirmwareFiles.Gfx("Tiny", ('H', J))} */{Gfx}" },
        { "glyphs that are switched off", "#define MORE 0\n" + Gfx.Edit("  { 2,", "#if (MORE)\n { 0, 1, 1, 1, 0, 0 },\n#endif\n  { 2,") },
        { "glyphs that are switched on", "#define MORE 2\n" + Gfx.Edit("  { 2,", "#if MORE > 1\n  { 2,").Edit("0x49\n", "0x49\n#endif\n") },
        { "two declarations", "#ifdef AVR\n" + Gfx.Edit("{\n", "{\n#else\nchar TinyBitmaps[] = {\n#endif\n") },
        { "characters and macros", "#define LINE (4)\n" + Gfx.Edit("0x48, 0x49, 4", "'H', '\\111', LINE") },
        { "a cast of C++", Gfx.Edit("(uint8_t  *)TinyBitmaps", "const_cast<uint8_t*>(&TinyBitmaps[0])") },
        { "designators", Gfx.Edit("(uint8_t  *)", ".bitmap = ").Edit("0x48, 0x49", ".first = 72, .last = 73") },
        { "no-break spaces", Gfx.Replace(' ', '\u00A0') },
        { "a range past the glyphs", Gfx.Edit("0x48, 0x49", "0x48, 0x4A") },
        { "a sketch", $"const char *url[] = {{ \"http://a/*\", '\"' }};\nfloat k[] = {{ 1.5f, -2e3 }};\n{Gfx}void loop() {{ x = '{{'; }}" },
        { "a macro of several lines", "#define SECTION(name) \\\n  int a[] = {\n" + U8g2 },
        { "no name or macro of u8g2's", U8g2.Replace("u8g2_font_", "").Replace("U8G2_FONT_SECTION(\"tiny_tr\")", "PROGMEM") },
        { "u8g2 as numbers", $"static const uint8_t font[] = {{ {string.Join(',', FirmwareFiles.U8g2Bytes(true, Letters))} }};" },
        { "a hexadecimal escape", U8g2.Edit("\\2\\0", "\\x02\" \"\\\n\\0") },
        { "a driver's header", Glcd.Edit("{\n", "{\n 4, 3, 4, 1, // bytes, width, height\n") },
        { "the size in the name", Glcd.Edit("//GLCD FontSize : 3 x 4", "").Edit("Tiny[]", "Tiny3x4[]") },
        { "comments first", Glcd.Edit("// Code for char I", "").Edit("char H", "char I").Edit("{\n", "{\n// Code for char H\n") },
        { "one comment", Glcd.Edit("// Code for char H", "/* Code for char H */").Edit("// Code for char I", "") },
    };

    [SharedDataTheory]
    [InlineData("gfx.h", 6, 7, 1)]
    [InlineData("u8g2.c", 6, 7, 0)]
    [InlineData("glcd.c", 6, 7, 0)]
    [InlineData("font.hex", 8, 14, 2)]
    public void The_fonts_that_users_brought_are_exact(string name, int advance, int ascent, int descent)
    {
        FontSource font = Read(File.ReadAllBytes(Repository.Shared($"corpus/brought/{name}")));

        Assert.Equal((ascent, descent), (font.Ascent, font.Descent));
        Assert.All("AB", letter =>
        {
            Dots.AssertEqual(Dots.ReadPbm(Repository.Shared($"corpus/brought/{letter}.pbm")), font.Ink(letter).Art());
            Assert.Equal((advance, 0), (font.Find(letter)!.Advance, font.Find(letter)!.Ink().Bottom));
        });
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_font_is_the_same_however_it_was_saved(string format)
    {
        foreach (FontSource font in Saving.EveryWay(FirmwareFiles.Of(format, Letters)).Select(file => Read(file)))
        {
            Assert.Equal("HI", font.Bake(new(Ranges: "0-FFFF")).Characters());
            AssertPicture(J, font.Ink('I').Art());
            AssertPicture(format == "hex" ? "#.#.... ###.... #.#.... ......." : Line, font.Bake(new("HI")).Picture("HI", 7, 4));
        }
    }

    [Theory]
    [MemberData(nameof(Spellings))]
    public void C_is_read_as_people_write_it(string what, string source)
    {
        FontSource font = Read(source);

        AssertPicture(Line, font.Picture("HI"));
        Assert.True((font.Ascent, font.Descent) == (3, 1), what);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Large_glyphs_past_255_are_exact(string format)
    {
        string[] art = [.. new[] { 9, 14 }.Select(period => string.Join(' ', Enumerable.Range(0, 100).Select(
            y => new string([.. Enumerable.Range(0, 70).Select(x => y is 0 or 99 || x < period * (1 + (y / 30)) ? '#' : '.')]))))];
        FontSource font = Read(FirmwareFiles.Of(format, ('Ж', art[0]), ('З', art[1])));

        AssertPicture(art[0], font.Ink('Ж').Art());
        AssertPicture(art[1], font.Ink('З').Art());
    }

    [Fact]
    public void A_u8g2_font_from_before_the_lookup_table_has_its_wide_codes()
    {
        IEnumerable<int> bytes = FirmwareFiles.U8g2Bytes(hasLookupTable: false, ('H', H), ('Ѐ', H), ('日', J)).Select(value => (int)value);

        Assert.Equal("HЀ日", Read($"char old[] = {{ {FirmwareFiles.List(bytes)} }};").Bake(new(Ranges: "0-FFFF")).Characters());
    }

    [Theory]
    [InlineData("0041:8000000000000001\n1F600:80000000000000000000000000000001", 8, 8, 16)]
    [InlineData("# Height: 4\n# Width: 6\n0041:80000004\n01F600:8000000000000010 # wide", 4, 6, 12)]
    public void A_hex_font_may_have_another_cell_and_any_plane(string file, int height, int narrow, int wide)
    {
        FontSource font = Read(file);

        Assert.Equal((height, narrow, wide), (font.Ascent + font.Descent, font.Find('A')!.Advance, font.Find(0x1F600)!.Advance));
        Assert.Equal((wide, height), (font.Find(0x1F600)!.Ink().Width, font.Find(0x1F600)!.Ink().Height));
    }

    [Theory]
    [InlineData("[\\]", "[\\]", null, "[\\]")]
    [InlineData(" !", " !", null, " !")]
    [InlineData("0A.", "0A.", null, ".0A")]
    [InlineData("~\u007F\u0080", "~??", null, "~€")]
    [InlineData("ÀÁ", "ÀÁ", null, "ÀÁ")]
    [InlineData("ÀÁ", "ÀÁ", "windows-1251", "АБ")]
    public void The_comments_of_GLCD_Font_Creator_name_the_characters(string codes, string written, string? charset, string expected)
    {
        string source = FirmwareFiles.Glcd(true, [.. codes.Select((code, index) => ((int)written[index], code == ' ' ? ". . . ." : H))]);

        Assert.All(new[] { Encoding.Latin1, Encoding.UTF8 }, encoding => Assert.Equal(
            expected, Read(encoding.GetBytes(source), new FontOptions(Charset: charset)).Bake(new(Ranges: "20-7E,A0-FFFF")).Characters()));
    }

    [Theory]
    [InlineData(null, "a")]
    [InlineData("1", "b")]
    [InlineData("second", "b")]
    [InlineData("u8g2_font_third_tf", "c")]
    [InlineData("third_tf", "c")]
    [InlineData("Tiny", "d")]
    public void Face_picks_one_of_several_fonts(string? face, string character) =>
        Assert.Equal(character, Read(Several(), new FontOptions(Face: face)).Bake(new(Ranges: "0-FF")).Characters());

    [Fact]
    public void A_wrong_face_lists_the_fonts() => AssertFault(
        FaultCode.BadAssetOption,
        "no face 4; it has 0 \"First\", 1 \"Second\", 2 \"u8g2_font_third_tf\", 3 \"Tiny\"",
        () => Read(Several(), new FontOptions(Face: "4")),
        "Face");

    [Theory]
    [InlineData("GFX", "{ 2, 2", "{ 3, 2", "line 4: \"TinyGlyphs\" puts the glyph 0x49 outside the 3 bytes")]
    [InlineData("GFX", "{ 2, 2", "{ 2", "has 11 numbers, and each glyph needs 6")]
    [InlineData("GFX", "0x48, 0x49", "0x48, 0x4A - 1", "line 12: expected a number, but found '-'")]
    [InlineData("GFX", "TinyBitmaps[]", "Other[]", "needs the array \"TinyBitmaps\", which is not in this file")]
    [InlineData("GFX", "  { 2,", "#if A && B\n  { 2,", "line 6: this #if cannot be followed")]
    [InlineData("u8g2", "\\0\\0\\0\\4", "\\0\\0\\4", "is damaged or cut short")]
    [InlineData("X-GLCD", "3 x 4", "5 x 4", "has 8 values, which are not glyphs of 5 x 4 dots")]
    [InlineData("X-GLCD", "0x07", "0x107", "has the value 263, which is no byte")]
    [InlineData("X-GLCD", "//GLCD FontSize", "//", "put a comment such as '//GLCD FontSize : 5 x 8' before it")]
    [InlineData("X-GLCD", "Code for char", "", "put a comment such as '// Code for char A' after its first glyph")]
    [InlineData("TFT", "0x02, 0x01, //", "//", "is cut short")]
    [InlineData("hex", "0049:40", "0049:", "line 3: the glyph has 14 digits")]
    [InlineData("hex", "0049:40", "0049:4G", "line 3: expected hexadecimal digits")]
    [InlineData("hex", "0049:", "110000:", "line 3: expected a code point")]
    public void A_damaged_font_is_refused_with_its_cause(string format, string before, string after, string message) =>
        AssertFault(FaultCode.FileUnreadable, message, () => Read(FirmwareFiles.Of(format, Letters).Replace(before, after)));

    [Theory]
    [InlineData("GFX", "{ 2, 2", "{ 2, 2000", "a glyph is 2000 x 4 dots")]
    [InlineData("GFX", "0x49, 4", "0x49, 2000000000", "the limit is a size of 256")]
    [InlineData("X-GLCD", "3 x 4", "3 x 9999", "the limit is a size of 256")]
    [InlineData("hex", "Height: 4", "Height: 99999", "the limit is a size of 256")]
    public void A_font_past_a_limit_is_refused(string format, string before, string after, string message) =>
        AssertFault(FaultCode.PastLimit, message, () => Read(FirmwareFiles.Of(format, Letters).Edit(before, after)));

    [Fact]
    public void An_endless_array_is_refused() => AssertFault(
        FaultCode.PastLimit, "more than the limit of 16,777,216 values", () => Read($"char a[] = \"{new string('x', 17 << 20)}\";"));

    [Theory]
    [InlineData("name: Tiny\n\nu+0041:\n    .@.\n    @.@\n", "a yaff font", "monobit-convert in.yaff to out.bdf")]
    [InlineData("STARTCHAR A\nENCODING 65\n", "a BDF font whose header is missing", "Add 'STARTFONT 2.1' as its first line")]
    [InlineData(":100000000C945C000C946E000C946E000C946E00CA\n", "a program in Intel HEX", "fonts are read from")]
    [InlineData("const uint8_t f[9] U8X8_FONT_SECTION(\"f\") = \"\\1\\1\";", "a u8x8 font in C", "Use the BDF or TrueType file")]
    [InlineData("char b[] = { 1 };\nconst lv_font_t f = { .dsc = &d };", "an LVGL font in C", "Use the BDF or TrueType file")]
    [InlineData("char font5x7[] = { 1, 2, 3 };", "C source with no font of a known form", "Adafruit GFX, u8g2 or GLCD Font Creator")]
    public void Another_format_is_named_with_a_way_that_works(string file, string kind, string advice)
    {
        AssertFault(FaultCode.FileUnreadable, $"the file is {kind};", () => Read(file));
        AssertFault(FaultCode.FileUnreadable, advice, () => Read(file));
    }

    [Fact]
    public void A_BDF_needs_no_more_of_a_header_than_the_advice_says() =>
        AssertPicture("#. .#", Read("STARTFONT 2.1\nSTARTCHAR A\nENCODING 65\nBBX 2 2 0 0\nBITMAP\n80\n40\nENDCHAR\n").Picture("A"));

    [SharedDataFact]
    public void The_yaff_font_that_a_user_brought_is_named() => AssertFault(
        FaultCode.FileUnreadable, "a yaff font", () => Read(File.ReadAllBytes(Repository.Shared("corpus/brought/font.yaff"))));

    [Theory]
    [InlineData("GFX")]
    [InlineData("u8g2")]
    [InlineData("X-GLCD")]
    [InlineData("TFT")]
    public void C_source_that_is_cut_anywhere_is_unreadable(string format)
    {
        string source = FirmwareFiles.Of(format, Letters);
        for (int length = 0; length < source.TrimEnd().Length - 1; length++)
        {
            Assert.Equal(FaultCode.FileUnreadable, Assert.Throws<AssetException>(() => Read(source[..length])).Code);
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_damaged_font_never_crashes_its_reader(string format)
    {
        string guard = format == "hex" ? "" : "#ifndef A\n#define A (1)\n#elif A > 1\n#endif\n";
        byte[] file = Encoding.UTF8.GetBytes(guard + FirmwareFiles.Of(format, ('þ', H), ('ÿ', J), ('Ā', H)));

        Fuzzer.Run(
            format,
            500,
            16 << 20,
            random => Fuzzer.Mutate(file, random),
            mutant => Read(mutant).Bake(new(Ranges: "0-1FF")).Picture("þÿĀ", 64, 32));
    }

    private static byte[] Several() => Encoding.UTF8.GetBytes(
        "extern const GFXfont Other;\n" + FirmwareFiles.Gfx("First", ('a', H)) + FirmwareFiles.Gfx("Second", ('b', H))
        + FirmwareFiles.U8g2("u8g2_font_third_tf", ('c', H)) + FirmwareFiles.Glcd(true, ('d', H))
        + "const GFXfont *all[] = { &First, &Second };\nconst uint8_t *u8g2_font_list[] = { u8g2_font_third_tf };");
}
