using System.Numerics;
using static LcdBake.Runtime.Tests.Drawing.CanvasAssert;

namespace LcdBake.Runtime.Tests.Drawing;

/// <summary>Arcs and polygons, against oracles that judge each dot by itself.</summary>
public sealed class CanvasShapeTests
{
    private const int Width = 27, Height = 22;

    [Fact]
    public void Angles_run_clockwise_from_the_right()
    {
        AssertDraws("....... ....... ....... ......# ......# .....#. ...##..", canvas => canvas.DrawArc(3, 3, 3, 0, 90));
        AssertDraws("...##.. .....#. ......# ......# ....... ....... .......", canvas => canvas.DrawArc(3, 3, 3, 0, -90));
        AssertDraws(".###. ##### ##### ..... .....", canvas => canvas.FillPie(2, 2, 2, 180, 180));
    }

    [Fact]
    public void An_arc_has_the_dots_of_its_circle_that_lie_within_its_angles()
    {
        var random = new Random(1);
        for (int round = 0; round < 1500; round++)
        {
            (int cx, int cy, int radius, int thickness) = (random.Next(-4, 30), random.Next(-4, 26), random.Next(20), random.Next(1, 6));
            (double start, double sweep) = (Angle(), Angle());
            bool isPie = round % 3 == 0;

            AssertDraws(
                Dots.Art(Width, Height, (x, y) => InRing(x - cx, y - cy, radius, isPie ? 99 : thickness) && InSweep(x - cx, y - cy)),
                isPie
                    ? canvas => canvas.FillPie(cx, cy, radius, start, sweep)
                    : canvas => canvas.DrawArc(cx, cy, radius, start, sweep, thickness),
                $"Round {round}.");

            bool InSweep(int x, int y) => sweep != 0 && ((x, y) == (0, 0)
                || ((((Math.Atan2(y, x) * 180 / Math.PI) - start) * Math.Sign(sweep)) + 3600 + 1e-9) % 360 <= Math.Abs(sweep) + 2e-9);
        }

        double Angle() => random.Next(2) == 0 ? 45 * random.Next(-9, 10) : (random.NextDouble() - 0.5) * 800;

        static bool InRing(int x, int y, int radius, int thickness) => InDisc(x, y, radius) && !(radius - thickness + 1 is var inner
            && InDisc(x - 1, y, inner) && InDisc(x + 1, y, inner) && InDisc(x, y - 1, inner) && InDisc(x, y + 1, inner));

        static bool InDisc(int x, int y, int radius) => radius >= 0 && (x * x) + (y * y) < Math.Max(1, radius * (radius + 1));
    }

    [Theory]
    [InlineData(double.NaN, 90, 1)]
    [InlineData(double.PositiveInfinity, 90, 1)]
    [InlineData(0, double.NaN, 1)]
    [InlineData(0, 0, 1)]
    [InlineData(0, 90, 0)]
    public void An_arc_of_no_size_is_not_drawn(double start, double sweep, int thickness) =>
        AssertDraws("... ... ...", canvas => canvas.DrawArc(1, 1, 1, start, sweep, thickness));

    [Fact]
    public void Arcs_of_extreme_size_are_clipped()
    {
        AssertDraws("... .## .##", canvas => canvas.FillPie(1, 1, int.MaxValue, 360e9, 90));
        AssertDraws("... ### ...", canvas => canvas.DrawArc(1, int.MaxValue, int.MaxValue - 1, 269, 2));
        AssertDraws("### #.# ###", canvas => canvas.DrawArc(1, 1, int.MaxValue, 0, double.NegativeInfinity, int.MaxValue));
        AssertDraws("... ... ...", canvas => canvas.FillPie(int.MinValue, int.MinValue, int.MinValue, 0, 360));
    }

    [Fact]
    public void A_polygon_is_closed_and_a_polyline_is_not()
    {
        AssertDraws("#### ...# ...# ...#", canvas => canvas.DrawPolyline([(0, 0), (3, 0), (3, 3)]));
        AssertDraws("#### .#.# ..## ...#", canvas => canvas.DrawPolygon([(0, 0), (3, 0), (3, 3)]));
        AssertDraws("#### .### ..## ...#", canvas => canvas.FillPolygon([(0, 0), (3, 0), (3, 3)]));
        AssertDraws(".#", canvas => canvas.DrawPolyline([(1, 0)]));
        AssertDraws("..", canvas => canvas.FillPolygon([]));
    }

    [Fact]
    public void A_filled_polygon_is_its_outline_and_the_dots_inside_it()
    {
        int[] extremes = [int.MinValue, int.MaxValue, -1_000_000, 70_000];
        var random = new Random(2);
        for (int round = 0; round < 300; round++)
        {
            (int X, int Y)[] points = [.. Enumerable.Range(0, random.Next(1, 8)).Select(_ => (Coordinate(), Coordinate()))];
            ((int X, int Y) From, (int X, int Y) To)[] sides = [.. points.Zip([.. points.Skip(1), points[0]])];
            var outline = new LcdCanvas(Width, Height);
            Array.ForEach(sides, side => outline.DrawLine(side.From.X, side.From.Y, side.To.X, side.To.Y));

            AssertDraws(Dots.Art(Width, Height, (x, y) => outline[x, y]), canvas => canvas.DrawPolygon(points), $"Round {round}.");
            AssertDraws(
                Dots.Art(Width, Height, (x, y) => outline[x, y] || sides.Count(side => IsBelow(side.From, side.To, x, y)) % 2 == 1),
                canvas => canvas.FillPolygon(points),
                $"Round {round}.");
        }

        int Coordinate() => random.Next(12) == 0 ? extremes[random.Next(extremes.Length)] : random.Next(-8, 34);

        // Casts a ray downwards in exact arithmetic, where the canvas scans across in floating point.
        static bool IsBelow((BigInteger X, BigInteger Y) from, (BigInteger X, BigInteger Y) to, int x, int y) =>
            from.X <= x != to.X <= x && (((from.Y - y) * (to.X - from.X)) + ((x - from.X) * (to.Y - from.Y))).Sign == (to.X - from.X).Sign;
    }
}
