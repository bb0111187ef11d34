namespace LcdBake.Assets.Fonts.Outlines;

/// <summary>One coordinate of each point of a glyph, while it is being fitted to the grid.</summary>
/// <param name="Design">As drawn, in any unit. Proportions are taken from these, because they have not been rounded.</param>
/// <param name="Original">Scaled, before fitting.</param>
/// <param name="Current">As fitted so far.</param>
/// <param name="Touched">Which points have been placed on purpose.</param>
internal sealed record Coordinates(int[] Design, int[] Original, int[] Current, bool[] Touched)
{
    public static Coordinates From(int[] design, int[] scaled) => new(design, scaled, [.. scaled], new bool[scaled.Length]);

    public Coordinates Copy() => new(Design, [.. Original], [.. Current], [.. Touched]);

    /// <summary>Lets the untouched points of a contour follow the touched points before and after them.</summary>
    public void InterpolateUntouched(int start, int end)
    {
        int first = Array.IndexOf(Touched, true, start, end - start);
        if (first < 0)
        {
            return;
        }

        int from = first;
        do
        {
            int to = Next(from);
            while (!Touched[to])
            {
                to = Next(to);
            }

            for (int point = Next(from); point != to; point = Next(point))
            {
                Current[point] = Design[from] <= Design[to] ? Follow(point, from, to) : Follow(point, to, from);
            }

            from = to;
        }
        while (from != first);

        int Next(int point) => point + 1 < end ? point + 1 : start;
    }

    private int Follow(int point, int low, int high)
    {
        if (Original[point] <= Original[low] || Original[point] >= Original[high])
        {
            int nearer = Original[point] <= Original[low] ? low : high;
            return Original[point] + (Current[nearer] - Original[nearer]);
        }

        long span = (long)Design[high] - Design[low];
        int stretch = span == 0 ? 0 : Fixed.MultiplyDivide(Current[high] - Current[low], Fixed.UnitScale, span);
        return Current[low] + Fixed.Scale(Design[point] - Design[low], stretch);
    }
}
