using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.Fitting;

/// <summary>Finds the edges and stems of a glyph along one axis.</summary>
internal static class EdgeFinder
{
    /// <summary>Pairing takes the square of this. A glyph with more segments is a picture, and is left as it was drawn.</summary>
    private const int MaxSegments = 200;

    /// <summary>A side counts as square to the axis when it leans by less than one in this many.</summary>
    private const int Lean = 10;

    /// <param name="outline">The glyph.</param>
    /// <param name="axis">The axis along which edges will move.</param>
    /// <param name="em">The font's size, in 64ths of a dot.</param>
    public static (List<Edge> Edges, List<Stem> Stems) Find(Outline outline, Axes axis, int em)
    {
        bool forwardOpens = IsClockwise(outline) == (axis == Axes.X);
        List<Segment> segments = [.. outline.Contours
            .SelectMany(contour => FindSegments(outline, contour.Start, contour.End - contour.Start, axis, forwardOpens))
            .Where(segment => segment.Length > em / 100)
            .OrderBy(segment => segment.Place)];
        if (segments.Count > MaxSegments)
        {
            return ([], []);
        }

        segments.RemoveAll(segment => IsCovered(segment, outline, axis));
        List<List<Segment>> lines = [];
        int inLine = Math.Min(Math.Max(em / 70, 4), Fixed.Dot / 4);
        foreach (Segment segment in segments)
        {
            if (lines.Find(line => line[0].Opens == segment.Opens && segment.Place - line[0].Place <= inLine) is { } found)
            {
                found.Add(segment);
            }
            else
            {
                lines.Add([segment]);
            }
        }

        List<Edge> edges = [.. lines.Select(line => new Edge(line)).OrderBy(edge => edge.Place)];
        List<Stem> stems = [.. segments
            .Where(low => low.Opens)
            .Select(low => (Low: low, High: Partner(low, segments, em)))
            .Where(pair => pair.High is not null && Partner(pair.High, segments, em) == pair.Low)
            .GroupBy(pair => (Low: EdgeOf(pair.Low), High: EdgeOf(pair.High!)), pair => pair.Low.Overlap(pair.High!))
            .Select(pairs => new Stem(pairs.Key.Low, pairs.Key.High, pairs.Sum()))];
        return (edges, stems);

        Edge EdgeOf(Segment segment) => edges.Find(edge => edge.Segments.Contains(segment));
    }

    /// <summary>The segment on the other side of the ink: near, and alongside for as long as can be.</summary>
    private static Segment? Partner(Segment segment, List<Segment> segments, int em)
    {
        (Segment? best, long bestCost) = (null, long.MaxValue);
        foreach (Segment other in segments)
        {
            int width = segment.Opens ? other.Place - segment.Place : segment.Place - other.Place;
            int overlap = segment.Overlap(other);
            if (other.Opens != segment.Opens && width > 0 && width < em * 3 / 10 && overlap > 0
                && width + ((long)em * em / 600 / overlap) is long cost && cost < bestCost)
            {
                (best, bestCost) = (other, cost);
            }
        }

        return best;
    }

    private static IEnumerable<Segment> FindSegments(Outline outline, int start, int count, Axes axis, bool forwardOpens)
    {
        int[] ways = [.. Enumerable.Range(0, count).Select(Way)];
        for (int first = 0; first < count; first++)
        {
            if (ways[first] == 0 || ways[first] == ways[(first + count - 1) % count])
            {
                continue;
            }

            List<int> points = [start + first];
            for (int index = first; ways[index % count] == ways[first]; index++)
            {
                points.Add(start + ((index + 1) % count));
            }

            List<OutlinePoint> run = points.ConvertAll(point => outline.Points[point]);
            (int low, int high) = (run.Min(point => point.Along(axis)), run.Max(point => point.Along(axis)));
            if (high - low > Fixed.Half)
            {
                // At this size the lean shows, as in a large seven-segment digit, and must be kept.
                continue;
            }

            yield return new Segment(
                (low + high) / 2,
                run.Min(point => point.Across(axis)),
                run.Max(point => point.Across(axis)),
                (ways[first] > 0) == forwardOpens,
                points);
        }

        // The sign of the step to the next point across the axis, or 0 where that step is not square to the axis.
        int Way(int index)
        {
            (OutlinePoint from, OutlinePoint to) = (outline.Points[start + index], outline.Points[start + ((index + 1) % count)]);
            int across = to.Across(axis) - from.Across(axis);
            return Math.Abs(across) > Lean * Math.Abs(to.Along(axis) - from.Along(axis)) ? Math.Sign(across) : 0;
        }
    }

    /// <summary>TrueType fills clockwise contours and PostScript the others, but converted fonts have either.</summary>
    public static bool IsClockwise(Outline outline) =>
        outline.Sides().Sum(side => (long)(side.To.X - side.From.X) * (side.To.Y + side.From.Y)) > 0;

    /// <summary>Variable fonts build a letter from strokes that overlap. The end of one that lies inside another is no edge.</summary>
    private static bool IsCovered(Segment segment, Outline outline, Axes axis)
    {
        IEnumerable<int> places = segment.Points.Select(point => outline.Points[point].Along(axis));
        int outside = segment.Opens ? places.Min() - 1 : places.Max() + 1;
        return HasInk(segment.From + (segment.Length / 8)) && HasInk(segment.From + (segment.Length / 2))
            && HasInk(segment.To - (segment.Length / 8));

        bool HasInk(int across)
        {
            int winding = 0;
            foreach ((OutlinePoint from, OutlinePoint to) in outline.Sides())
            {
                (int rise, int run) = (to.Across(axis) - from.Across(axis), to.Along(axis) - from.Along(axis));
                if ((from.Across(axis) <= across) != (to.Across(axis) <= across)
                    && from.Along(axis) + Fixed.MultiplyDivide(across - from.Across(axis), run, rise) > outside)
                {
                    winding += Math.Sign(rise);
                }
            }

            return winding != 0;
        }
    }
}
