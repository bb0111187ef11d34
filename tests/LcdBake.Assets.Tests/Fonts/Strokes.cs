using LcdBake.Drawing;

namespace LcdBake.Assets.Tests.Fonts;

/// <summary>Judges a small glyph against a large rendering of itself, in which no stroke is thin enough to be lost.</summary>
internal static class Strokes
{
    /// <summary>The pieces of ink. Dots that touch at a corner are one piece.</summary>
    public static int Count(Bitmap glyph) => Regions(glyph, ink: true).Count;

    /// <summary>The spaces that ink encloses. A ring with one break is still one piece, but has lost its counter.</summary>
    public static int Counters(Bitmap glyph, int leastDots = 1) => Regions(glyph, ink: false).Skip(1).Count(dots => dots >= leastDots);

    /// <summary>How far, in small dots, any ink of the large glyph is from the small one's when their boxes are laid together.</summary>
    public static double WidestGap(Bitmap small, Bitmap large)
    {
        (int X, int Y)[] dots = [.. Ink(small)];
        return Ink(large)
            .Select(dot => (X: dot.X * small.Width / large.Width, Y: dot.Y * small.Height / large.Height))
            .Distinct()
            .Max(wanted => small[wanted.X, wanted.Y] ? 0 : dots.Min(dot => double.Hypot(dot.X - wanted.X, dot.Y - wanted.Y)));
    }

    /// <summary>The number of dots in each region. Of the blank ones, the first is the outside.</summary>
    private static List<int> Regions(Bitmap glyph, bool ink)
    {
        // A blank border joins all that lies outside the glyph.
        var open = new Bitmap(glyph.Width + 2, glyph.Height + 2);
        open.Fill(open.Bounds, !ink);
        foreach ((int x, int y) in Ink(glyph))
        {
            open[x + 1, y + 1] = ink;
        }

        (int X, int Y)[] steps = [(1, 0), (0, 1), (-1, 0), (0, -1), .. ink ? new[] { (1, 1), (1, -1), (-1, 1), (-1, -1) } : []];
        List<int> regions = [];
        foreach ((int, int) start in Ink(open))
        {
            regions.Add(0);
            for (Stack<(int X, int Y)> reached = new([start]); reached.TryPop(out (int X, int Y) dot);)
            {
                if (open.Bounds.Contains(dot.X, dot.Y) && open[dot.X, dot.Y])
                {
                    open[dot.X, dot.Y] = false;
                    regions[^1]++;
                    Array.ForEach(steps, step => reached.Push((dot.X + step.X, dot.Y + step.Y)));
                }
            }
        }

        return regions;
    }

    /// <summary>Reads each dot only when it is reached, so it passes over those that have been cleared meanwhile.</summary>
    private static IEnumerable<(int X, int Y)> Ink(Bitmap glyph) =>
        from y in Enumerable.Range(0, glyph.Height) from x in Enumerable.Range(0, glyph.Width) where glyph[x, y] select (x, y);
}
