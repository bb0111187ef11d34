using System.Text;
using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.LayoutTables;

namespace LcdBake.Assets.Tests.Fonts;

/// <summary>Choosing a face of a collection, a charset, and a glyph, by name.</summary>
public sealed class NameTests
{
    private static readonly Sfnt[] s_faces =
        [Face("Meter", "Bold", "###"), Face("Meter", "Regular", "##"), Face("Meter Mono", "Light", "#")];

    private static readonly FontSource s_icons = Read(
        TrueTypeFile.Traced(('u', "."), ('p', "."), (0xE001, "#.# .#."), (0xE002, ".#. ###"), ('+', "## ##"))
            .With("post", Post("u", "p", "arrow-down", "uniE002", 14))
            .With("GSUB", Layout("liga", (7, [Extension(4, Ligature(4, 1, 2))])))
            .Plain(),
        Sfnt.NativeSize);

    [Theory]
    [InlineData(null, 3)]
    [InlineData("2", 1)]
    [InlineData("Meter Bold", 3)]
    [InlineData("Meter", 2)]
    [InlineData("metermono-light", 1)]
    public void Face_picks_by_index_or_name(string? face, int width) => Assert.All(
        [Sfnt.Collection(s_faces), Woff2File.Collection(s_faces)],
        file => Assert.Equal(width, Read(file, new FontOptions(Sfnt.NativeSize, Face: face)).Ink('H').Width));

    [Theory]
    [InlineData("3", "the file has no face 3; it has 0 \"Meter Bold\", 1 \"Meter Regular\", 2 \"Meter Mono Light\"")]
    [InlineData("-1", "no face -1")]
    [InlineData("Metre", "no face \"Metre\"; it has 0")]
    public void A_wrong_face_lists_the_right_ones(string face, string message) => AssertFault(
        FaultCode.BadAssetOption, message, () => Read(Sfnt.Collection(s_faces), new FontOptions(Sfnt.NativeSize, Face: face)), "Face");

    [Theory]
    [InlineData("windows-1251", "П")]
    [InlineData("CP1251", "П")]
    [InlineData("1251", "П")]
    [InlineData("KOI8-R", "о")]
    [InlineData("ISO-8859-2", "Ď")]
    [InlineData("latin2", "Ď")]
    [InlineData("28597", "Ο")]
    [InlineData("ibm866", "╧")]
    [InlineData("Unicode", "Ï")]
    public void Charset_overrides_what_the_file_says(string charset, string character) => Assert.All(
        [Encoding.ASCII.GetBytes(BdfFile.Of((207, "#")).Edit("ISO10646", "HOMEMADE")), BitmapFiles.Pcf(0x0E, true, "HOMEMADE", (207, "#"))],
        file => Assert.Equal(character, Read(file, new FontOptions(Charset: charset)).Bake(new(Ranges: "0-FFFF")).Characters()));

    [Theory]
    [InlineData("bdf", "klingon", "\"klingon\" is not a known charset; give a name such as \"windows-1251\"")]
    [InlineData("bdf", "", "is not a known charset")]
    [InlineData("ttf", "KOI8-R", "Charset is for BDF, PCF and PSF fonts")]
    public void A_wrong_charset_is_laid_on_its_option(string format, string charset, string message) => AssertFault(
        FaultCode.BadAssetOption, message, () => Read(Specimens.In(format).File, new FontOptions(Charset: charset)), "Charset");

    [Theory]
    [InlineData("arrow-down", ".... #.#. .#.. ....")]
    [InlineData("U+E001", ".... #.#. .#.. ....")]
    [InlineData("\uE001", ".... #.#. .#.. ....")]
    [InlineData("up", ".... .#.. ###. ....")]
    [InlineData("plus", "... ##. ##. ...")]
    public void A_glyph_is_found_by_name_ligature_or_code_point(string name, string picture) => AssertPicture(picture, Draw(s_icons, name));

    [Theory]
    [InlineData("arow-down", "no glyph or ligature named \"arow-down\"; did you mean \"arrow-down\"?")]
    [InlineData("icon-arrow-down", "did you mean \"arrow-down\"?")]
    [InlineData("thermometer", "If the name is only in the font's CSS file, give the code point")]
    [InlineData("e001", "did you mean \"U+E001\"?")]
    [InlineData(@"\e001", "did you mean \"U+E001\"?")]
    [InlineData("&#xE001;", "did you mean \"U+E001\"?")]
    [InlineData("U+E003", "the font has no glyph for U+E003")]
    [InlineData("U+FFFFFF", "the font has no glyph for U+FFFFFF")]
    [InlineData("u", "the font's glyph for \"u\" is blank")]
    public void A_wrong_name_gets_the_nearest(string name, string message) =>
        AssertFault(FaultCode.MissingCharacter, message, () => Draw(s_icons, name), "Glyph");

    [Fact]
    public void A_font_without_names_asks_for_the_code_point() => AssertFault(
        FaultCode.MissingCharacter, "so give the code point", () => Draw(Read(Specimens.In("ttf").File, 8), "wifi"), "Glyph");

    [Fact]
    public void A_PostScript_glyph_has_the_name_that_its_charset_gives() =>
        AssertPicture("#.....#. #######. #.....#. ........", Draw(Read(Specimens.In("otf").File, 8), "space"));

    [Fact]
    public void A_BDF_glyph_needs_no_code_and_keeps_ink_outside_its_cell()
    {
        string bdf = BdfFile.Of(('A', "#"), ('B', "##")).Edit("ENCODING 65", "ENCODING -1").Edit("BBX 1 1 0 0", "BBX 1 1 -1 1");
        string name = bdf.Split('\n').First(line => line.StartsWith("STARTCHAR", StringComparison.Ordinal))["STARTCHAR ".Length..];

        AssertPicture("#.. ... ...", Draw(Read(bdf.Replace($"STARTCHAR {name}\nENCODING -1", "STARTCHAR bell\nENCODING -1")), "bell"));
    }

    [Theory]
    [InlineData("bell")]
    [InlineData("bell.png")]
    [InlineData("/icons/png/bell.png")]
    public void A_BDF_glyph_that_is_named_by_a_path_is_found_by_its_file_name(string name)
    {
        string bdf = BdfFile.Of(('A', "#"), ('B', "##"));
        string start = bdf.Split('\n').Last(line => line.StartsWith("STARTCHAR", StringComparison.Ordinal));

        Assert.Equal(Draw(Read(bdf), "B"), Draw(Read(bdf.Edit(start, "STARTCHAR /icons/png/bell.png")), name));
    }

    private static string Draw(FontSource font, string name) => GlyphPicture.Draw(font, name, [], CancellationToken.None).Art();

    private static Sfnt Face(string family, string style, string art) => TrueTypeFile.Traced(('H', art)).With("name", Names(family, style));
}
