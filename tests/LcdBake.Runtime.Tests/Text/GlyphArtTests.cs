using LcdBake.Text;

namespace LcdBake.Runtime.Tests.Text;

public class GlyphArtTests
{
    [Theory]
    [InlineData("#.. .#. .##")]
    [InlineData("#../.#./.##")]
    [InlineData("|#..|.#.|.##|")]
    [InlineData("#..\n.#.\n.##\n")]
    [InlineData("\r\n\t#..  \r\n\r\n\t.#.\r\n\t.##\r\n")]
    [InlineData("#..\r.#.\u00A0.##")]
    public void Small_art_goes_to_the_top_right_however_its_rows_are_parted(string art)
    {
        Assert.True(GlyphArt.TryParse(art, 6, out ulong cell, out string? problem), problem);
        Assert.Equal(0x03_02_04UL, cell);
    }

    [Fact]
    public void Art_may_fill_the_cell()
    {
        Assert.True(GlyphArt.TryParse(string.Join(' ', Enumerable.Repeat("########", 8)), 8, out ulong cell, out _));
        Assert.Equal(ulong.MaxValue, cell);
    }

    [Theory]
    [InlineData(" \n", "The art is empty")]
    [InlineData("# # # # # # # # #", "The art has 9 rows, but a cell has only 8")]
    [InlineData("### ### ##", "Row 3 of the art has a width of 2, but row 1 has 3")]
    [InlineData("#######", "The art is 7 dots wide, but a cell is only 6")]
    [InlineData("##. #X.", "Row 2 of the art has 'X';")]
    [InlineData("#…", "Row 1 of the art has U+2026;")]
    [InlineData("#\U0001F7E9", "Row 1 of the art has U+1F7E9;")]
    public void Bad_art_is_refused_with_the_cause(string art, string expected)
    {
        Assert.False(GlyphArt.TryParse(art, 6, out _, out string? problem));
        Assert.StartsWith(expected, problem, StringComparison.Ordinal);
    }
}
