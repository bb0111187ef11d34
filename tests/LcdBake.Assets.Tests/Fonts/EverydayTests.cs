using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

/// <summary>Fonts as people find them, each of which was once refused or baked wrongly.</summary>
public sealed class EverydayTests
{
    private const string LowerCase = "abcdefghijklmnopqrstuvwxyz";

    [SharedDataTheory]
    [InlineData("zero-ascent.bdf")]
    [InlineData("no-chars-no-endfont.bdf")]
    [InlineData("bbox-property.bdf")]
    public void A_BDF_with_a_careless_header_loads(string name) => AssertPicture(
        "########. #......#. #.####.#. #.#..#.#. #.#..#.#. #.####.#. #......#. ########.", Read(Everyday(name)).Picture("A"));

    [SharedDataFact]
    public void The_icon_fonts_of_u8g2_take_their_line_from_their_ink()
    {
        FontSource font = Read(Everyday("open_iconic_weather_2x.bdf"));

        Assert.Equal((16, 0), (font.Ascent, font.Descent));
        Assert.Equal(".......####.....", font.Picture("@").Split('\n')[2]);
    }

    [SharedDataFact]
    public void RAWIN_is_Windows_1251() => Assert.Equal("П", Read(Everyday("rawin.bdf")).Bake(new(Ranges: "0-FFFF")).Characters());

    [SharedDataFact]
    public void Ink_right_of_the_box_is_a_warning() =>
        Assert.Contains("'∞' (U+221E)", Assert.Single(Read(Everyday("inf.bdf")).WarningsFor(new("∞"))).Message, StringComparison.Ordinal);

    [SharedDataFact]
    public void Every_icon_is_drawn_when_it_is_alone()
    {
        FontSource font = Read(Everyday("icons.bdf"));
        BakedFont all = font.Bake(new(Ranges: "0-FFFF"));

        Assert.Equal(15, all.CodePoints.Count());
        Assert.All(all.Characters(), icon =>
        {
            string expected = GlyphPicture.Draw(font, $"U+{(int)icon:X}", [], CancellationToken.None).Art();
            Dots.AssertEqual(expected, all.Picture($"{icon}"));
            Dots.AssertEqual(expected, font.Picture($"{icon}"));
        });
    }

    [SharedDataTheory]
    [InlineData("blank-bang.bdf", null, "!1")]
    [InlineData("DSEG7Classic-Bold.ttf", 24, "!1:05")]
    public void An_exclamation_mark_may_be_a_digit_wide_blank(string name, int? size, string text)
    {
        FontSource source = Read(Everyday(name), size);
        BakedFont font = source.Bake(new(text));

        Assert.Empty(source.WarningsFor(new(text)));
        Assert.Equal(font.Measure("1"), font.Measure("!"));
        Assert.DoesNotContain('#', font.Picture("!"));
    }

    [SharedDataTheory]
    [InlineData(16)]
    [InlineData(24)]
    [InlineData(48)]
    public void Every_seven_segment_character_lies_within_the_8(int size)
    {
        FontSource font = Read(Everyday("DSEG7Classic-Bold.ttf"), size);

        Assert.All("01234567-9" + LowerCase, character => Assert.Subset(InkOf(font, '8'), InkOf(font, character)));
        Assert.InRange(InkOf(font, '3').Count, InkOf(font, '8').Count * 0.65, InkOf(font, '8').Count * 0.8);
    }

    [SharedDataFact]
    public void Small_bold_letters_touch_no_more_than_in_FreeType_and_keep_their_advances()
    {
        FontSource font = Read(Everyday("Roboto-Bold.ttf"), 12);
        Dictionary<char, HashSet<(int X, int Y)>> ink = LowerCase.ToDictionary(letter => letter, letter => InkOf(font, letter));

        int touching = LowerCase.Sum(left => LowerCase.Count(right => ink[left].Any(a =>
            ink[right].Any(b => Math.Abs(b.X + font.Find(left)!.Advance - a.X) <= 1 && Math.Abs(b.Y - a.Y) <= 1))));

        Assert.InRange(touching, 0, 24);
        Assert.Equal(
            [6, 7, 6, 7, 6, 4, 7, 7, 3, 3, 6, 3, 10, 7, 7, 7, 7, 4, 6, 4, 7, 6, 9, 6, 6, 6],
            LowerCase.Select(letter => font.Find(letter)!.Advance));
    }

    [SharedDataTheory]
    [InlineData("Roboto-Bold.ttf", "32-126", "20-7E")]
    [InlineData("bootstrap-icons.woff2", "61440-62190", "F000-F2EE")]
    public void A_decimal_range_is_a_warning(string name, string ranges, string meant) => Assert.Contains(
        $"Ranges = \"{meant}\"", Assert.Single(Read(Everyday(name), 12).WarningsFor(new(Ranges: ranges))).Message,
        StringComparison.Ordinal);

    [SharedDataTheory]
    [InlineData(12)]
    [InlineData(32)]
    public void A_variable_WOFF2_at_700_is_its_static_instance(int size)
    {
        var request = new FontRequest(Ranges: "20-7E,C0-FF") { Kerning = true, TabularDigits = true };
        byte[] variable = Everyday("montserrat-latin-wght-normal.woff2");

        Assert.Equal(Read(Everyday("montserrat-700.ttf"), size).Table(request), Read(variable, new FontOptions(size, 700)).Table(request));
        Assert.Equal(FaultCode.DefaultWeight, Assert.Single(Read(variable, size).Warnings).Code);
    }

    [SharedDataTheory]
    [InlineData("1")]
    [InlineData("Press Start 2P")]
    public void Face_picks_from_a_collection(string face) => Assert.Equal(
        Read(Corpus("PressStart2P.ttf"), 8).Table(new(Ranges: "20-7E")),
        Read(Everyday("two-faces.ttc"), new FontOptions(8, Face: face)).Table(new(Ranges: "20-7E")));

    [SharedDataTheory]
    [InlineData("bootstrap-icons.woff2", "wifi", "U+F61C", "wify")]
    [InlineData("MaterialIcons-Regular.ttf", "home", "U+E88A", "hoome")]
    public void An_icon_is_found_by_name_or_ligature(string file, string name, string codePoint, string slip)
    {
        FontSource font = Read(Everyday(file), 24);

        Dots.AssertEqual(Draw(codePoint), Draw(name));
        Assert.Equal(24, Draw(name).Split('\n')[0].Length);
        AssertFault(FaultCode.MissingCharacter, $"did you mean \"{name}\"?", () => Draw(slip), "Glyph");

        string Draw(string glyph) => GlyphPicture.Draw(font, glyph, [], CancellationToken.None).Art();
    }

    private static HashSet<(int X, int Y)> InkOf(FontSource font, char character)
    {
        Glyph glyph = font.Find(character)!;
        return
        [
            .. from y in Enumerable.Range(0, glyph.Dots.Height)
               from x in Enumerable.Range(0, glyph.Dots.Width)
               where glyph.Dots[x, y]
               select (glyph.Left + x, y - glyph.Top),
        ];
    }
}
