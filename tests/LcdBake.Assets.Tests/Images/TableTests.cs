using LcdBake.Assets.Images;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

public sealed class TableTests
{
    private const string Shown = "##.......# .#......#. ..########";

    /// <summary>Users' assemblies hold tables like this one. Never change it: a new layout takes a new version.</summary>
    private static readonly byte[] s_version1 = [1, 10, 0, 0, 0, 3, 0, 0, 0, 0xC0, 0x40, 0x40, 0x80, 0x3F, 0xC0];

    [Fact]
    public void A_table_of_version_1_still_opens() => Dots.AssertEqual(Shown.Replace(' ', '\n'), new BakedImage(() => s_version1).Art());

    [Fact]
    public void The_baker_writes_version_1() => Assert.Equal(
        s_version1, ImageBaker.Bake(Bytes("P1 10 3 " + Shown.Replace('#', '1').Replace('.', '0')), new(), default).Table);

    [Fact]
    public void A_table_of_a_later_version_says_what_to_do() => Assert.Contains(
        "Use the same version of every LcdBake package",
        Assert.Throws<NotSupportedException>(() => new BakedImage(() => s_version1.Patched(0, 2))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_cut_table_is_refused() => Assert.All(
        Enumerable.Range(0, s_version1.Length),
        length => Assert.Throws<ArgumentException>(() => new BakedImage(() => s_version1.AsSpan(0, length))));

    [Theory]
    [InlineData(-1, 0, "x")]
    [InlineData(10, 0, "x")]
    [InlineData(0, 3, "y")]
    public void A_dot_outside_the_picture_is_refused(int x, int y, string parameter) =>
        Assert.Throws<ArgumentOutOfRangeException>(parameter, () => new BakedImage(() => s_version1)[x, y]);

    [Fact]
    public void A_picture_is_drawn_with_its_light_dots_at_any_place_and_clipped()
    {
        BakedImage icon = Bake(Sample("icon.pbm"));
        foreach ((int left, int top) in Enumerable.Range(-18, 48).Select(left => (left, left * 5 % 15)))
        {
            var canvas = new LcdCanvas(27, 14);
            canvas.DrawImage(Bake(Pgm(27, 14, (x, y) => (x + y) % 2 * 255)), 0, 0);
            canvas.DrawImage(icon, left, top);

            Dots.AssertEqual(
                Dots.Art(27, 14, (x, y) => (x - left, y - top) is ( >= 0 and < 17, >= 0 and < 13)
                    ? icon[x - left, y - top]
                    : (x + y) % 2 == 0),
                Dots.Art(27, 14, (x, y) => canvas[x, y]),
                $"At {left}, {top}.");
        }
    }
}
