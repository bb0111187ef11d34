using static LcdBake.Runtime.Tests.Text.CellArt;

namespace LcdBake.Runtime.Tests.Text;

public class JoiningGlyphTests
{
    public static TheoryData<int> Widths => [5, 6, 7, 8];

    [Theory]
    [MemberData(nameof(Widths))]
    public void Box_lines_meet_their_neighbours_and_end_nowhere_else(int width)
    {
        string[][] boxes =
        [
            ["┌─┬┐", "│ ││", "├─┼┤", "└─┴┘"],
            ["╔═╦╗", "║ ║║", "╠═╬╣", "╚═╩╝"],
            ["╒═╤╕", "│ ││", "╞═╪╡", "╘═╧╛"],
            ["╓─╥╖", "║ ║║", "╟─╫╢", "╙─╨╜"],
            ["╭─╮", "│ │", "╰─╯"],
        ];

        Assert.All(boxes, box =>
        {
            string[] rows = Draw(width, box).Split('\n');
            HashSet<(int X, int Y)> dots =
                [.. rows.SelectMany((row, y) => row.Index().Where(dot => dot.Item == '#').Select(dot => (dot.Index, y)))];

            // In a closed figure each dot has at least two neighbours, so a gap or a stub shows as a dot with fewer.
            Assert.NotEmpty(dots);
            Assert.DoesNotContain(dots, dot => dots.Count(other => Math.Abs(other.X - dot.X) <= 1 && Math.Abs(other.Y - dot.Y) <= 1) < 3);
        });
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Full_blocks_leave_no_gap(int width) => Assert.DoesNotContain('.', Draw(width, "██", "██"));

    [Theory]
    [MemberData(nameof(Widths))]
    public void Opposite_blocks_make_up_the_whole_cell(int width) =>
        Assert.All(
            "▀▄ ▌▐ ▔▇ ▉▕ ▖▜ ▗▛ ▘▟ ▝▙ ▚▞ ░▓".Split(' '),
            pair => Assert.Equal(CellOf('█', width), CellOf(pair[0], width) ^ CellOf(pair[1], width)));

    [Theory]
    [MemberData(nameof(Widths))]
    public void Eighth_blocks_are_as_near_as_the_cell_allows(int width) => Assert.All(Enumerable.Range(1, 8), eighths =>
    {
        int columns = (int)Math.Round(width * eighths / 8.0, MidpointRounding.AwayFromZero);
        Dots.AssertEqual(Dots.Art(width, 8, (x, _) => x < columns), Draw(width, "▏▎▍▌▋▊▉█".Substring(eighths - 1, 1)));
        Dots.AssertEqual(Dots.Art(width, 8, (_, y) => y >= 8 - eighths), Draw(width, "▁▂▃▄▅▆▇█".Substring(eighths - 1, 1)));
    });

    [Theory]
    [InlineData(6)]
    [InlineData(8)]
    public void Shades_have_no_seam_in_cells_of_even_width(int width)
    {
        Dots.AssertEqual(Dots.Art(2 * width, 16, (x, y) => x % 2 == 0 && y % 2 == 0), Draw(width, "░░", "░░"));
        Dots.AssertEqual(Dots.Art(2 * width, 16, (x, y) => (x + y) % 2 == 0), Draw(width, "▒▒", "▒▒"));
    }
}
