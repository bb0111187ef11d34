namespace LcdBake.Elements;

/// <summary>The range of values that a bar or a chart shows.</summary>
internal readonly record struct ValueScale(double Min, double Max)
{
    /// <summary>The dots, out of <paramref name="full"/>, that stand for a value. NaN gives none.</summary>
    public int ToDots(double value, int full)
    {
        // Multiplied before it is divided, so that whole numbers land exactly on the half that they round up from.
        double dots = (value - Min) * full / (Max - Min);
        return dots > 0 ? (int)Math.Round(Math.Min(dots, full), MidpointRounding.AwayFromZero) : 0;
    }
}
