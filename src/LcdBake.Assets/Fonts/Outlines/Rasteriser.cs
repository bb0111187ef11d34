using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Outlines;

/// <summary>
/// Turns an outline into dots by TrueType's rules. A dot is dark when its centre is inside the outline. Where a stroke slips between
/// two centres, drop-out control darkens the nearer one, so that the stroke stays whole.
/// </summary>
internal sealed class Rasteriser
{
    /// <summary>A centre this near to the outline counts as on it, whichever way the arithmetic rounded.</summary>
    private const double Slack = 1.0 / 2048;

    private readonly Bitmap _dots;
    private readonly int _left;
    private readonly int _bottom;

    private Rasteriser(List<Vertex> vertices)
    {
        (_left, int width) = Centres(vertices.Min(vertex => vertex.X), vertices.Max(vertex => vertex.X));
        (_bottom, int height) = Centres(vertices.Min(vertex => vertex.Y), vertices.Max(vertex => vertex.Y));
        _dots = new Bitmap(width, height);
    }

    public static Glyph Render(Outline outline)
    {
        outline.CheckLimits();
        int advance = Fixed.Round(outline.Advance) / Fixed.Dot;

        // A contour of one or two points encloses nothing. Fonts use them as anchors.
        List<List<Vertex>> polygons = [.. outline.Contours
            .Where(contour => contour.End - contour.Start > 2)
            .Select(contour => Polygons.Flatten(outline, contour.Start, contour.End))];
        if (polygons.Count == 0)
        {
            return new Glyph(advance, 0, 0, new Bitmap(0, 0));
        }

        var raster = new Rasteriser([.. polygons.SelectMany(polygon => polygon)]);
        List<InkSpan> rows = ScanLines.Cut(polygons);
        List<InkSpan> columns = ScanLines.Cut(polygons.Select(Transpose));
        rows.ForEach(span => raster.Fill(span, isColumn: false));

        // A side that runs along a row of centres is crossed only by columns.
        columns.ForEach(span => raster.Fill(span, isColumn: true));
        rows.ForEach(span => raster.FillDropOut(span, isColumn: false));
        columns.ForEach(span => raster.FillDropOut(span, isColumn: true));

        // Holes run the other way round from the largest contour.
        List<double> areas = polygons.ConvertAll(SignedArea);
        double outwards = areas.OrderByDescending(Math.Abs).First();
        foreach (List<Vertex> polygon in polygons.Where((_, index) => areas[index] * outwards > 0))
        {
            raster.KeepSpeck(polygon);
        }

        return new Glyph(advance, raster._left, raster._bottom + raster._dots.Height, raster._dots);
    }

    private static List<Vertex> Transpose(List<Vertex> polygon) => polygon.ConvertAll(vertex => new Vertex(vertex.Y, vertex.X));

    private static double SignedArea(List<Vertex> polygon) => polygon
        .Select((vertex, index) => (From: vertex, To: polygon[(index + 1) % polygon.Count]))
        .Sum(side => (side.From.X - side.To.X) * (side.From.Y + side.To.Y) / 2);

    /// <summary>The centres between two places, or the nearest one where there is none.</summary>
    private static (int First, int Count) Centres(double from, double to) =>
        First(from) <= Last(to) ? (First(from), Last(to) - First(from) + 1) : (Nearest(from, to), 1);

    private static int First(double from) => (int)Math.Ceiling(from - Slack);

    private static int Last(double to) => (int)Math.Floor(to + Slack);

    private static int Nearest(double from, double to) => First(((from + to) / 2) - 0.5);

    private Rect Area(int x, int y, int width = 1, int height = 1) =>
        new Rect(x - _left, _bottom + _dots.Height - y - height, width, height).Intersect(_dots.Bounds);

    private void Fill(InkSpan span, bool isColumn)
    {
        (int first, int count) = (First(span.From), Last(span.To) - First(span.From) + 1);
        _dots.Fill(isColumn ? Area(span.Line, first, 1, count) : Area(first, span.Line, count, 1), true);
    }

    private void FillDropOut(InkSpan span, bool isColumn)
    {
        (int before, int after) = (Last(span.To), First(span.From));
        if (after <= before || span.IsStub || HasInk(Dot(before)) || HasInk(Dot(after)))
        {
            return;
        }

        // The bitmap ends at the last centres inside the outline, so a filled-in stroke never hangs below the baseline.
        int nearest = Nearest(span.From, span.To);
        _dots.Fill(Dot(nearest).IsEmpty ? Dot(before + after - nearest) : Dot(nearest), true);

        Rect Dot(int place) => isColumn ? Area(span.Line, place) : Area(place, span.Line);
    }

    /// <summary>A full stop or an accent can be so small that it is all stub, or that no scan line meets it.</summary>
    private void KeepSpeck(List<Vertex> polygon)
    {
        (double left, double right) = (polygon.Min(vertex => vertex.X), polygon.Max(vertex => vertex.X));
        (double bottom, double top) = (polygon.Min(vertex => vertex.Y), polygon.Max(vertex => vertex.Y));
        (int x, int width) = Centres(left, right);
        (int y, int height) = Centres(bottom, top);
        if (!HasInk(Area(x, y, width, height)))
        {
            x = Math.Min(Math.Max(Nearest(left, right), _left), _left + _dots.Width - 1);
            y = Math.Min(Math.Max(Nearest(bottom, top), _bottom), _bottom + _dots.Height - 1);
            _dots.Fill(Area(x, y), true);
        }
    }

    private bool HasInk(Rect area)
    {
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (int x = area.X; x < area.Right; x++)
            {
                if (_dots[x, y])
                {
                    return true;
                }
            }
        }

        return false;
    }
}
