using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class TableTests
{
    /// <summary>Libraries ship tables inside them, so these bytes must open in every later runtime. Never bake them again.</summary>
    private static readonly byte[] Version1 = Convert.FromHexString(
        "010A020204080202020C0C40220000420004015002103700BC3E000688C61A0406D8B003010237000420000006E0C4030006"
        + "E85C020006C08A0380C54F492B80AA67BC9009B8875EFC8D6B");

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

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_table_of_another_version_says_what_to_update(byte version)
    {
        byte[] table = [version, .. Version1[1..]];

        string message = Assert.Throws<NotSupportedException>(() => new BakedFont(() => table)).Message;
        Assert.Contains($"format version {version}, and this LcdBake.Runtime reads version 1. Update", message, StringComparison.Ordinal);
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

    [Fact]
    public void Drawing_and_measuring_allocate_nothing()
    {
        const string Text = "A a\u0301j\nΑ😀Ж";
        var font = new BakedFont(() => Version1);
        var canvas = new LcdCanvas(64, 16);
        Action draw = () => canvas.DrawText(font, Text, 40 - font.Measure(Text), 0);
        draw();

        Assert.Equal(0, Allocated(draw));
    }
}
