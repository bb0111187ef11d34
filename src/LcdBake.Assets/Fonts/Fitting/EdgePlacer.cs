using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.Fitting;

/// <summary>Chooses a grid line for each edge of a glyph along one axis.</summary>
/// <param name="edges">The edges, in order.</param>
/// <param name="usualWidth">The width of most stems in the font.</param>
/// <param name="limit">The line past which ink would touch the next glyph.</param>
internal sealed class EdgePlacer(List<Edge> edges, int usualWidth, int limit)
{
    // What a dot of each kind of error costs, against a dot by which a stem is out of place.
    private const int WidthCost = 2;
    private const int MisalignmentCost = 4;
    private const int ClosedGapCost = 6;

    // Less than a dot of width, so that a stem is moved to make room but not thinned.
    private const int TouchingCost = Fixed.Dot * 3 / 2;

    /// <summary>Gets whether the edges have been pushed more than a dot past the place where the glyph was drawn to end.</summary>
    public bool Overflows => edges.Exists(edge => edge.Fitted > edges[edges.Count - 1].Place + Fixed.Dot);

    /// <param name="stems">The stems among the edges.</param>
    /// <param name="narrows">Whether to round their widths down, to make room.</param>
    public void Place(List<Stem> stems, bool narrows)
    {
        edges.ForEach(edge => edge.Fitted = null);
        foreach (Edge edge in edges.Where(edge => !stems.Exists(stem => stem.Low == edge || stem.High == edge)))
        {
            edge.Fitted = edge.Aligned;
        }

        // The stems that hold a letter's height come first, and the others then find room between them.
        foreach (Stem stem in stems.OrderBy(stem => (stem.Low.Aligned ?? stem.High.Aligned) is null).ThenBy(stem => stem.Low.Place))
        {
            PlaceStem(stem, narrows);
        }

        foreach (Edge edge in edges.Where(edge => edge.Fitted is null))
        {
            int wanted = Map(edge.Place);
            edge.Fitted = Near(wanted).OrderBy(place => Math.Abs(place - wanted) + Cost(edge, place)).First();
        }
    }

    /// <summary>Where a place goes, in proportion between the edges on either side of it that are already fitted.</summary>
    public int Map(int place)
    {
        Edge? below = edges.FindLast(edge => edge.Fitted is not null && edge.Place <= place);
        Edge? above = edges.Find(edge => edge.Fitted is not null && edge.Place > place);
        return (below, above) switch
        {
            ({ Fitted: { } low }, { Fitted: { } high }) =>
                low + Fixed.MultiplyDivide(place - below.Place, high - low, above.Place - below.Place),
            _ => (below ?? above) is { Fitted: { } fitted } nearest ? place + (fitted - nearest.Place) : place,
        };
    }

    private static int[] Near(int place) => [Fixed.Round(place), Fixed.Round(place) - Fixed.Dot, Fixed.Round(place) + Fixed.Dot];

    private void PlaceStem(Stem stem, bool narrows)
    {
        if (stem is { Low.Fitted: not null, High.Fitted: not null })
        {
            return;
        }

        // Stems that were drawn nearly alike must come out alike, or one letter looks bold among the rest.
        bool isUsual = Math.Abs(stem.Width - usualWidth) <= Math.Min(usualWidth / 4, Fixed.Dot * 3 / 4);
        int drawn = isUsual ? usualWidth : stem.Width;
        int width = Math.Max(narrows ? Fixed.Floor(drawn) : Fixed.Round(drawn), Fixed.Dot);

        // A stem goes some way along with its neighbours, so that the spaces between them stay even.
        int middle = (stem.Low.Place + stem.High.Place) / 2;
        middle = (middle + Map(middle)) / 2;
        (int Low, int High) best = default;
        int bestCost = int.MaxValue;
        foreach (int tried in Near(width).Where(tried => tried > 0))
        {
            int? anchored = stem.Low.Aligned ?? (stem.High.Aligned - tried);
            int? settled = stem.Low.Fitted ?? (stem.High.Fitted - tried);
            foreach (int low in settled is { } only ? [only] : Near(anchored ?? (middle - (tried / 2))))
            {
                int cost = Math.Abs(low + (tried / 2) - middle) + (WidthCost * Math.Abs(tried - width))
                    + Cost(stem.Low, low) + Cost(stem.High, low + tried);
                if (cost < bestCost)
                {
                    (best, bestCost) = ((low, low + tried), cost);
                }
            }
        }

        (stem.Low.Fitted, stem.High.Fitted) = best;
    }

    private int Cost(Edge edge, int place)
    {
        int cost = edge.Aligned is { } aligned ? MisalignmentCost * Math.Abs(place - aligned) : 0;
        if (place > limit)
        {
            cost += TouchingCost;
        }

        foreach (Edge other in edges)
        {
            // Edges that face each other, across a gap or across ink, need a dot between them unless they were all but touching.
            int drawn = edge.Place - other.Place;
            if (other.Fitted is { } fitted && Math.Abs(drawn) >= Fixed.Dot / 4 && Math.Sign(drawn) * (place - fitted) is <= 0 and int apart
                && edge.Faces(other))
            {
                cost += ClosedGapCost * (Fixed.Dot - apart);
            }
        }

        return cost;
    }
}
