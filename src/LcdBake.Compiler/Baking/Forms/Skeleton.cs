using LcdBake.Drawing;

namespace LcdBake.Compiler.Baking.Forms;

/// <summary>A piece of a pen's path, in dots of the plain glyph: a quadratic curve, which is straight if its bend is its middle.</summary>
internal readonly record struct Stroke((double X, double Y) From, (double X, double Y) Bend, (double X, double Y) To)
{
    public static Stroke Straight((double X, double Y) from, (double X, double Y) to) =>
        new(from, ((from.X + to.X) / 2, (from.Y + to.Y) / 2), to);

    public (double X, double Y) At(double t) => (
        ((1 - t) * (1 - t) * From.X) + (2 * t * (1 - t) * Bend.X) + (t * t * To.X),
        ((1 - t) * (1 - t) * From.Y) + (2 * t * (1 - t) * Bend.Y) + (t * t * To.Y));
}

/// <summary>Finds the path of a pen through the dots of a glyph whose strokes are one dot thick.</summary>
internal sealed class Skeleton
{
    private static readonly (int X, int Y)[] s_directions = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];

    private readonly Bitmap _dots;

    private Skeleton(Bitmap dots) => _dots = dots;

    /// <summary>Each dot gives the path from itself halfway to each dot that it is joined to.</summary>
    public static List<Stroke> Trace(Bitmap dots)
    {
        var skeleton = new Skeleton(dots);
        return
        [
            .. from y in Enumerable.Range(0, dots.Height)
               from x in Enumerable.Range(0, dots.Width)
               where dots[x, y]
               from stroke in skeleton.StrokesAt(x, y)
               select stroke,
        ];
    }

    private IEnumerable<Stroke> StrokesAt(int x, int y)
    {
        (int X, int Y)[] joins = [.. s_directions.Where(step => IsJoined(x, y, step.X, step.Y))];

        // A turn of 45 degrees is part of a curve. A sharper one is a corner.
        if (joins is [var first, var second] && (first.X * second.X) + (first.Y * second.Y) < 0)
        {
            return [new Stroke(Halfway(first), (x, y), Halfway(second))];
        }

        // Two short diagonals are the end of a small bowl, as in a and s. Longer ones are a point, as in < and V.
        if (joins is [(not 0, not 0) one, (not 0, not 0) other] && !GoesOn(one) && !GoesOn(other))
        {
            return [new Stroke(Halfway(one), (x - ((one.X + other.X) / 8.0), y - ((one.Y + other.Y) / 8.0)), Halfway(other))];
        }

        return joins.DefaultIfEmpty().Select(step => Stroke.Straight((x, y), Halfway(step)));

        bool GoesOn((int X, int Y) step) => IsInk(x + (2 * step.X), y + (2 * step.Y));

        (double, double) Halfway((int X, int Y) step) => (x + (step.X / 2.0), y + (step.Y / 2.0));
    }

    private bool IsJoined(int x, int y, int right, int down)
    {
        if (right != 0 && down != 0)
        {
            return IsDiagonal(x, y, right, down);
        }

        return IsInk(x + right, y + down) && !IsShortcut(x, y, right, down) && !IsShortcut(x + right, y + down, -right, -down);
    }

    /// <summary>A diagonal goes on into the corner that it runs towards, as in 4, N and Z.</summary>
    private bool IsDiagonal(int x, int y, int right, int down) =>
        IsInk(x + right, y + down)
        && (IsClearDiagonal(x, y, right, down)
            || (IsClearDiagonal(x, y, -right, -down) && IsInk(x + right, y) != IsInk(x, y + down))
            || (IsClearDiagonal(x + right, y + down, right, down) && IsInk(x + right, y) != IsInk(x, y + down)));

    /// <summary>Whether a step only joins such a diagonal to a side of that corner, which would fill the corner with ink.</summary>
    private bool IsShortcut(int x, int y, int right, int down) =>
        !IsInk(x - right, y - down) && !IsInk(x + down, y + right) && !IsInk(x - down, y - right)
        && (IsDiagonal(x, y, right + down, down + right) || IsDiagonal(x, y, right - down, down - right));

    private bool IsClearDiagonal(int x, int y, int right, int down) =>
        IsInk(x + right, y + down) && !IsInk(x + right, y) && !IsInk(x, y + down);

    private bool IsInk(int x, int y) => _dots.Bounds.Contains(x, y) && _dots[x, y];
}
