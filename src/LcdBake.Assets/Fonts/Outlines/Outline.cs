using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Outlines;

[Flags]
internal enum Axes
{
    None = 0,
    X = 1,
    Y = 2,
}

internal enum PointKind
{
    OnCurve,
    QuadraticControl,
    CubicControl,
}

internal readonly record struct OutlinePoint(int X, int Y, PointKind Kind)
{
    public int Along(Axes axis) => axis == Axes.X ? X : Y;

    public int Across(Axes axis) => axis == Axes.X ? Y : X;
}

/// <summary>A glyph's contours at its final size, in 64ths of a dot, with the pen at the origin and y upwards.</summary>
internal sealed class Outline
{
    /// <summary>TrueType numbers points with 16 bits, and no honest glyph in any format comes near that.</summary>
    public const int MaxPoints = ushort.MaxValue;

    /// <summary>The rasteriser's memory grows with the length of the contours, in dots. This is 250 times round the largest em.</summary>
    public const int MaxLength = 1000 * Limits.FontSize;

    public List<OutlinePoint> Points { get; } = [];

    /// <summary>Gets the points of each contour, with <c>End</c> just past the last.</summary>
    public List<(int Start, int End)> Contours { get; } = [];

    public int Advance { get; set; }

    /// <summary>Gets or sets the axes along which the font's own hints have put the points on the grid.</summary>
    public Axes Hinted { get; set; }

    /// <summary>Makes a contour of the points that are in none yet.</summary>
    public void CloseContour()
    {
        int start = Contours.Count == 0 ? 0 : Contours[Contours.Count - 1].End;
        if (Points.Count > start)
        {
            Contours.Add((start, Points.Count));
        }
    }

    public void Shift(int x, int y)
    {
        for (int index = 0; index < Points.Count; index++)
        {
            Points[index] = new OutlinePoint(Points[index].X + x, Points[index].Y + y, Points[index].Kind);
        }
    }

    public Outline Copy()
    {
        var copy = new Outline { Advance = Advance };
        copy.Append(this);
        return copy;
    }

    public void Append(Outline part)
    {
        Contours.AddRange(part.Contours.Select(contour => (contour.Start + Points.Count, contour.End + Points.Count)));
        Points.AddRange(part.Points);
        Hinted |= part.Hinted;
    }

    public void CheckLimits()
    {
        if (Points.Count > 0)
        {
            (long left, long right) = (Points.Min(point => point.X), Points.Max(point => point.X));
            (long bottom, long top) = (Points.Min(point => point.Y), Points.Max(point => point.Y));
            FontLimits.CheckGlyph(0, left / Fixed.Dot, top / Fixed.Dot, (right - left) / Fixed.Dot, (top - bottom) / Fixed.Dot);
        }

        FontLimits.CheckGlyph(Advance / Fixed.Dot, 0, 0, 0, 0);
        if (Sides().Sum(side => Math.Abs((long)side.To.X - side.From.X) + Math.Abs((long)side.To.Y - side.From.Y)) > MaxLength * Fixed.Dot)
        {
            throw FontFaults.PastLimit($"its outline is more than {MaxLength:N0} dots long");
        }
    }

    /// <summary>The straight lines from each point to the next in its contour, which enclose nearly what the curves do.</summary>
    public IEnumerable<(OutlinePoint From, OutlinePoint To)> Sides()
    {
        foreach ((int start, int end) in Contours)
        {
            for (int index = start; index < end; index++)
            {
                yield return (Points[index], Points[index + 1 < end ? index + 1 : start]);
            }
        }
    }
}
