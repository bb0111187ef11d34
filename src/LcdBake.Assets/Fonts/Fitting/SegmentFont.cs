using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Fitting;

/// <summary>
/// Renders a font that imitates a segment or dot-matrix display, whose glyphs are selections from one set of contours. Fitting each
/// glyph by itself would move a segment from one digit to the next, so each contour is fitted and rasterised the same way in all.
/// </summary>
internal sealed class SegmentFont
{
    private const int LeastSegments = 5;

    /// <summary>Each contour of the 8 as it was drawn, and its dots when the 8 is fitted as a whole.</summary>
    private readonly List<(OutlinePoint[] Drawn, Glyph Dots)> _eight;

    private readonly GridFitter _fitter;

    private SegmentFont(Outline eight, GridFitter fitter)
    {
        List<OutlinePoint[]> drawn = Contours(eight);
        fitter.Fit(eight);
        (_eight, _fitter) = ([.. drawn.Zip(Contours(eight), (before, after) => (before, Rasteriser.Render(Alone(after))))], fitter);
    }

    /// <summary>Returns null for an ordinary font, whose 8 is at most three contours and shares none with other digits.</summary>
    public static SegmentFont? Detect(Func<char, Outline?> sample, GridFitter fitter)
    {
        const int MostSegments = 256;
        if (sample('8') is not { Contours.Count: >= LeastSegments and <= MostSegments } eight || !IsSolid(eight))
        {
            return null;
        }

        List<OutlinePoint[]> segments = Contours(eight);
        List<OutlinePoint[]> others = [.. "0369".Select(sample).OfType<Outline>().SelectMany(Contours)];
        return 2 * others.Count(contour => segments.Exists(segment => AreEqual(segment, contour))) > others.Count
            ? new SegmentFont(eight, fitter)
            : null;
    }

    /// <summary>Returns null for a glyph that is hinted, has holes, or is drawn in the usual way.</summary>
    public Glyph? Render(Outline outline)
    {
        const int MostContours = 1024;
        if (outline.Hinted != Axes.None || outline.Contours.Count > MostContours || !IsSolid(outline))
        {
            return null;
        }

        List<Glyph> parts = [.. Contours(outline).Select(contour =>
            _eight.Find(segment => AreEqual(segment.Drawn, contour)).Dots ?? _fitter.Render(Alone(contour)))];
        Rect box = parts.Aggregate(default(Rect), (all, part) => all.Union(part.Ink()));
        var dots = new Bitmap(box.Width, box.Height);
        foreach (Glyph part in parts)
        {
            part.DrawOn(dots, -box.X, -box.Y);
        }

        return new Glyph(Fixed.Round(outline.Advance) / Fixed.Dot, box.X, -box.Y, dots);
    }

    private static List<OutlinePoint[]> Contours(Outline outline) =>
        outline.Contours.ConvertAll(contour => outline.Points.GetRange(contour.Start, contour.End - contour.Start).ToArray());

    private static Outline Alone(OutlinePoint[] contour)
    {
        var outline = new Outline();
        outline.Points.AddRange(contour);
        outline.CloseContour();
        return outline;
    }

    /// <summary>Whether all contours run the same way round, so that none is a hole.</summary>
    private static bool IsSolid(Outline outline) => Contours(outline)
        .Where(contour => contour.Length > 2)
        .Select(contour => EdgeFinder.IsClockwise(Alone(contour)))
        .Distinct()
        .Count() == 1;

    /// <summary>Compares the number of points and the bounds, since copies may start at another point or be rounded differently.</summary>
    private static bool AreEqual(OutlinePoint[] a, OutlinePoint[] b)
    {
        const int Tolerance = Fixed.Dot / 8;
        return a.Length == b.Length && a.Length > 0 && IsNear(Axes.X) && IsNear(Axes.Y);

        bool IsNear(Axes axis) =>
            Math.Abs(a.Min(point => point.Along(axis)) - b.Min(point => point.Along(axis))) <= Tolerance
            && Math.Abs(a.Max(point => point.Along(axis)) - b.Max(point => point.Along(axis))) <= Tolerance
            && Math.Abs(a.Average(point => point.Along(axis)) - b.Average(point => point.Along(axis))) <= Tolerance;
    }
}
