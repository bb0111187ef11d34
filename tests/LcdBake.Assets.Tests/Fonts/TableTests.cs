using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using LcdBake.Fonts;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class TableTests
{
    /// <summary>Libraries ship tables inside them, so these bytes must open in every later runtime. Never bake them again.</summary>
    private static readonly byte[] Version1 = Convert.FromHexString(
        "010A020204080202020C0C40220000420004015002103700BC3E000688C61A0406D8B003010237000420000006E0C4030006"
        + "E85C020006C08A0380C54F492B80AA67BC9009B8875EFC8D6B");

    private static readonly byte[] Version2 = Convert.FromHexString(
        "0206020208080202020404A8010A6003000424060201000000020204020104020100020204000424020001040CFFFF8001AB01D400");

    /// <summary>The 7-bit form of <see cref="Version1"/>.</summary>
    private static readonly byte[] Version3 = Convert.FromHexString(
        "03010A02020408020002020C0C4022000000420004015002001037003C3E00060808461A0406583063030102370004200000"
        + "0006604403001806685C02000640420A0300454F492B0D002A673C1009385B075E7C0D6B00000D");

    [Fact]
    public void A_table_of_version_1_still_opens()
    {
        var font = new BakedFont(() => Version1);

        Assert.Equal((5, 1, " AajΑ😀"), (font.Ascent, font.Descent, font.Characters()));
        AssertPicture(
            """
            .##.........#..##..##...##..
            #..#..........#..#..........
            ####....##..#.####.#.....#..
            #..#...#.#..#.#..#..#####...
            #..#....##..#.#..#..........
            ...........#................
            """,
            font.Picture("A ajΑ😀"));
    }

    [Fact]
    public void A_table_of_version_2_still_opens()
    {
        var font = new BakedFont(() => Version2);

        Assert.Equal([('T', 'o', -1), ('o', 'o', 2)], font.KerningPairs);
        AssertPicture("###........ .#.##...##. .#.##...##. ...........", font.Picture("Too"));
    }

    [Fact]
    public void A_table_of_version_3_still_opens() =>
        Dots.AssertEqual(new BakedFont(() => Version1).Picture("A ajΑ😀"), new BakedFont(() => Version3).Picture("A ajΑ😀"));

    [Fact]
    public void Any_table_reads_the_same_in_its_7_bit_form()
    {
        var random = new Random(1);
        Assert.All(Enumerable.Range(0, 40), length =>
        {
            byte[] plain = new byte[length];
            random.NextBytes(plain);
            byte[] stored = TableBytes.ToSevenBit(plain);

            Assert.All(stored, value => Assert.InRange(value, 0, 0x7F));
            Assert.Equal(plain, Enumerable.Range(0, length).Select(index => new TableBytes(stored)[index]));
        });
    }

    [Theory]
    [InlineData("A a\u200Bj\r\n\u00A0Α😀", true)]
    [InlineData("", true)]
    [InlineData("Ab", false)]
    [InlineData("\uFFFD", false)]
    [InlineData("\uD800", false)]
    public void A_program_can_ask_whether_a_font_has_a_text(string text, bool expected) =>
        Assert.Equal(expected, new BakedFont(() => Version1).CanDraw(text));

    [Fact]
    public void A_stand_in_or_a_joined_accent_counts_as_drawn_and_a_replacement_glyph_does_not()
    {
        BakedFont font = Read(BdfFile.Of(('-', "#"), ('é', "#"), ('א', "#"), (0xFFFD, "#"))).Bake(new FontRequest(Ranges: "0-FFFF"));

        Assert.Equal([true, true, true, false, false], new[] { "−", "e\u0301", "א", "אא", "e" }.Select(font.CanDraw));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void A_table_of_another_version_says_what_to_update(byte version)
    {
        byte[] table = [version, .. Version1[1..]];

        string message = Assert.Throws<NotSupportedException>(() => new BakedFont(() => table)).Message;
        Assert.Contains($"version {version}, and this LcdBake.Runtime reads versions 1 to 3. Update", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Equal_glyphs_are_stored_once()
    {
        var random = new Random(1);
        string noise = string.Join(' ', Enumerable.Range(0, 32).Select(_ => random.GetString("#.", 32)));
        FontSource font = Read(BdfFile.Of(('A', noise), ('B', noise), ('C', noise)));

        Assert.Equal(font.Table(new FontRequest("A")).Length, font.Table(new FontRequest("ABC")).Length);
    }

    [Fact]
    public void An_unknown_character_is_a_box_unless_the_table_has_a_replacement_glyph()
    {
        FontSource font = Read(BdfFile.Of(('0', "### ### ###"), (0xFFFD, "#")));

        AssertPicture("###. #.#. ###. ....", font.Bake(new FontRequest("0")).Picture("Ж"));
        AssertPicture("###. #.#. ###. ....", font.Bake(new FontRequest()).Picture("\uD800"));
        AssertPicture(".. .. #. ..", font.Bake(new FontRequest("\uFFFD")).Picture("Ж"));
    }

    [Fact]
    public void A_glyph_is_clipped_at_every_edge()
    {
        BakedFont font = Read(Specimens.In("bdf").File).Bake(new FontRequest(Specimens.Text));
        string[] whole = Specimens.Picture.Split('\n');

        for (int y = -4; y <= 2; y++)
        {
            for (int x = -24; x <= 5; x++)
            {
                string expected = Dots.Art(5, 2, (column, row) => whole.ElementAtOrDefault(row - y)?.ElementAtOrDefault(column - x) == '#');
                Dots.AssertEqual(expected, font.Picture(Specimens.Text, 5, 2, x, y));
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Drawing_and_measuring_allocate_nothing(int version)
    {
        const string Text = "A a\u0301j\nΑ😀ЖToo";
        var font = new BakedFont(() => version == 1 ? Version1 : version == 2 ? Version2 : Version3);
        var canvas = new LcdCanvas(64, 16);
        Action draw = () => canvas.DrawText(font, Text, 40 - font.Measure(Text), 0);
        draw();

        Assert.Equal(0, Allocated(draw));
    }
}
