using static LcdBake.Runtime.Tests.Drawing.CanvasAssert;

namespace LcdBake.Runtime.Tests.Drawing;

public sealed class CanvasTests
{
    [Fact]
    public void A_line_has_the_same_dots_from_either_end()
    {
        const string Expected = "##..... ..###.. .....##";

        AssertDraws(Expected, canvas => canvas.DrawLine(0, 0, 6, 2));
        AssertDraws(Expected, canvas => canvas.DrawLine(6, 2, 0, 0));
    }

    [Fact]
    public void A_box_may_be_round_or_solid()
    {
        AssertDraws("#### #..# ####", canvas => canvas.DrawBox(0, 0, 4, 3));
        AssertDraws(".#####. #.....# #.....# #.....# .#####.", canvas => canvas.DrawBox(0, 0, 7, 5, radius: 2));
        AssertDraws(".... .##. .##.", canvas => canvas.FillBox(1, 1, 2, 2));
        AssertDraws(".. ..", canvas => canvas.FillBox(1, 1, -1, -1));
    }

    [Fact]
    public void A_circle_is_centred_on_a_dot()
    {
        AssertDraws("..###.. .#...#. #.....# #.....# #.....# .#...#. ..###..", canvas => canvas.DrawCircle(3, 3, 3));
        AssertDraws(".###. ##### ##### ##### .###.", canvas => canvas.FillCircle(2, 2, 2));
        AssertDraws("... .#. ...", canvas => canvas.DrawCircle(1, 1, 0));
    }

    [Fact]
    public void Light_ink_erases() => AssertDraws("### ... ###", canvas =>
    {
        canvas.FillBox(0, 0, 3, 3);
        canvas.DrawLine(0, 1, 2, 1, ink: false);
    });

    [Fact]
    public void The_most_distant_coordinates_are_clipped()
    {
        AssertDraws("#.. .#. ..#", canvas => canvas.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue));
        AssertDraws("... .## .##", canvas => canvas.FillBox(1, 1, int.MaxValue, int.MaxValue));
        AssertDraws("### ### ###", canvas => canvas.FillCircle(1, 1, int.MaxValue));
        AssertDraws("... ... ...", canvas => canvas.DrawCircle(int.MinValue, int.MaxValue, 1000));
        AssertDraws("... ... ...", canvas => canvas[3, 0] = canvas[-1, 1] = canvas[0, int.MaxValue] = true);
    }

    [Fact]
    public void Clipping_never_moves_a_dot()
    {
        var random = new Random(1);
        for (int round = 0; round < 400; round++)
        {
            int[] n = [.. Enumerable.Range(0, 5).Select(_ => random.Next(-15, 30))];
            Action<LcdCanvas, int> draw = (round % 4) switch
            {
                0 => (canvas, by) => canvas.DrawLine(n[0] + by, n[1] + by, n[2] + by, n[3] + by),
                1 => (canvas, by) => canvas.DrawBox(n[0] + by, n[1] + by, n[2], n[3], n[4]),
                2 => (canvas, by) => canvas.FillBox(n[0] + by, n[1] + by, n[2], n[3], n[4]),
                _ => (canvas, by) => canvas.DrawCircle(n[0] + by, n[1] + by, n[2]),
            };
            var whole = new LcdCanvas(120, 120);
            draw(whole, 50);

            AssertDraws(Dots.Art(13, 11, (x, y) => whole[x + 50, y + 50]), canvas => draw(canvas, 0));
        }
    }
}
