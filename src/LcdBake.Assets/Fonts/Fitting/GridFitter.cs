using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.Fitting;

/// <summary>
/// Hints glyphs that have no instructions for an axis. Most fonts today have none, or have them only for heights, because they are
/// meant for grey pixels. On a one-bit panel their stems would be one dot wide here and two there.
/// </summary>
internal sealed class GridFitter
{
    private const string StemSamples = "HEnoe0НпоΠο";

    /// <summary>More than a Latin letter has, even with its accent.</summary>
    private const int CrowdedStems = 6;

    private readonly int _em;
    private readonly List<Guideline> _guidelines;
    private readonly int _stemWidth;
    private readonly int _barHeight;

    /// <param name="size">The dots in an em.</param>
    /// <param name="sample">Loads a character, where the font has it, to learn the font's heights and weights from.</param>
    public GridFitter(int size, Func<char, Outline?> sample)
    {
        _em = size * Fixed.Dot;
        _guidelines = Guideline.Measure(sample);
        List<Outline> samples = [.. StemSamples.Select(sample).OfType<Outline>().Take(6)];
        _stemWidth = UsualWidth(Axes.X);
        _barHeight = UsualWidth(Axes.Y);

        int UsualWidth(Axes axis)
        {
            int[] widths = [.. samples.SelectMany(outline => EdgeFinder.Find(outline, axis, _em).Stems).Select(stem => stem.Width)];
            return widths.OrderBy(width => width).ElementAtOrDefault(widths.Length / 2);
        }
    }

    /// <summary>Fits an outline, which is changed, and rasterises it.</summary>
    public Glyph Render(Outline outline)
    {
        Fit(outline);
        return Rasteriser.Render(outline);
    }

    /// <param name="outline">The glyph, which is changed.</param>
    /// <param name="spaces">Whether to place it within its advance as well.</param>
    public void Fit(Outline outline, bool spaces = true)
    {
        if (!outline.Hinted.HasFlag(Axes.Y))
        {
            Fit(outline, Axes.Y, int.MaxValue);
        }

        if (!outline.Hinted.HasFlag(Axes.X) && outline.Points.Count > 0)
        {
            Fit(outline, Axes.X, spaces ? Space(outline) : int.MaxValue);
        }
    }

    /// <summary>
    /// Moves a glyph within its rounded advance, and returns the last grid line that its ink should reach. Where there is room for only
    /// one blank column, every glyph must leave it on the same side, or some pairs of letters would touch.
    /// </summary>
    private static int Space(Outline outline)
    {
        int advance = Fixed.Round(outline.Advance);
        int left = outline.Points.Min(point => point.X);
        int right = outline.Advance - outline.Points.Max(point => point.X);
        int gained = advance - outline.Advance;
        if (right < Fixed.Dot / 8)
        {
            // It was drawn to join the next glyph, or to reach over it.
            outline.Shift(gained / 2, 0);
            return int.MaxValue;
        }

        int shortfall = (Fixed.Dot * 3 / 4) - (right + (gained / 2));
        outline.Shift((gained / 2) - Math.Max(Math.Min(shortfall, left + (gained / 2) + (Fixed.Dot / 8)), 0), 0);
        return advance - Fixed.Dot;
    }

    private void Fit(Outline outline, Axes axis, int limit)
    {
        (List<Edge> edges, List<Stem> stems) = EdgeFinder.Find(outline, axis, _em);
        if (axis == Axes.Y)
        {
            edges.ForEach(edge => edge.Aligned = Guideline.Align(_guidelines, edge.Place, isTop: !edge.Opens, _em));
        }

        var placer = new EdgePlacer(edges, axis == Axes.X ? _stemWidth : _barHeight, limit);
        placer.Place(stems, narrows: false);
        if (stems.Count >= CrowdedStems && placer.Overflows)
        {
            // An ideograph has grown to keep its strokes apart. Thinner strokes are better, and so is letting some of them touch.
            placer.Place(stems, narrows: true);
            if (placer.Overflows)
            {
                return;
            }
        }

        int[] drawn = [.. outline.Points.Select(point => point.Along(axis))];
        var places = Coordinates.From(drawn, drawn);
        foreach (Edge edge in edges)
        {
            foreach (int point in edge.Segments.SelectMany(segment => segment.Points))
            {
                (places.Current[point], places.Touched[point]) = (edge.Fitted ?? edge.Place, true);
            }
        }

        foreach ((int start, int end) in outline.Contours)
        {
            // Corners keep their place among the edges of the whole glyph. The points of curves only follow their neighbours.
            bool hasEdge = Array.IndexOf(places.Touched, true, start, end - start) >= 0;
            for (int point = start; point < end; point++)
            {
                if (!places.Touched[point] && (!hasEdge || IsCorner(outline, point, start, end)))
                {
                    (places.Current[point], places.Touched[point]) = (placer.Map(drawn[point]), true);
                }
            }

            places.InterpolateUntouched(start, end);
        }

        for (int index = 0; index < drawn.Length; index++)
        {
            OutlinePoint point = outline.Points[index];
            outline.Points[index] = axis == Axes.X ? point with { X = places.Current[index] } : point with { Y = places.Current[index] };
        }
    }

    private static bool IsCorner(Outline outline, int index, int start, int end)
    {
        OutlinePoint point = outline.Points[index];
        OutlinePoint before = outline.Points[index > start ? index - 1 : end - 1];
        OutlinePoint after = outline.Points[index + 1 < end ? index + 1 : start];
        (long inX, long inY, long outX, long outY) = (point.X - before.X, point.Y - before.Y, after.X - point.X, after.Y - point.Y);

        // A turn of more than about 18 degrees.
        return point.Kind == PointKind.OnCurve && 3 * Math.Abs((inX * outY) - (inY * outX)) > (inX * outX) + (inY * outY);
    }
}
