using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.Fitting;

/// <summary>A piece of a contour that runs square to the axis being fitted: the side of a stem, or the outermost part of a curve.</summary>
/// <param name="Place">Where it lies on the axis.</param>
/// <param name="From">Where it starts, across the axis.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Opens">Whether ink starts here as the axis grows, as at the left of a stem or the bottom of a bar.</param>
/// <param name="Points">Its points.</param>
internal sealed record Segment(int Place, int From, int To, bool Opens, List<int> Points)
{
    public int Length => To - From;

    public int Overlap(Segment other) => Math.Min(To, other.To) - Math.Max(From, other.From);
}

/// <summary>Segments in line with each other, which must land on the same grid line.</summary>
internal sealed class Edge(List<Segment> segments)
{
    public List<Segment> Segments => segments;

    public int Place { get; } = segments.OrderByDescending(segment => segment.Length).First().Place;

    public bool Opens => segments[0].Opens;

    /// <summary>Gets or sets the grid line that this shares with other letters, such as the baseline.</summary>
    public int? Aligned { get; set; }

    public int? Fitted { get; set; }

    /// <summary>Whether the two face each other, so that they touch if they land on one line.</summary>
    public bool Faces(Edge other) =>
        Opens != other.Opens && segments.Exists(mine => other.Segments.Exists(theirs => mine.Overlap(theirs) > -Fixed.Dot / 8));
}

/// <summary>Two edges with a stroke between them.</summary>
internal sealed record Stem(Edge Low, Edge High, int Length)
{
    public int Width => High.Place - Low.Place;
}
