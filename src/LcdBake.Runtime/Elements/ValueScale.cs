namespace LcdBake.Elements;

/// <summary>The range of values that a bar, a gauge or a chart shows.</summary>
internal readonly record struct ValueScale(double Min, double Max)
{
    private const int UsualDecimals = 3;
    private const int MostDecimals = 9;
    private const int FewestSteps = 1000;

    /// <summary>
    /// Gets whether a value that is halfway between two dots in decimal always rounds up, as it does in fixed point. Without it, the
    /// error of a binary fraction decides, as in the released bars and charts.
    /// </summary>
    public bool IsExact { get; init; }

    /// <summary>Gets the decimals of its values in fixed point: three, or more for a narrow range, and no more than 32 bits hold.</summary>
    public int Decimals
    {
        get
        {
            double size = Math.Max(Max - Min, Magnitude);
            int decimals = 0;
            while (decimals < MostDecimals && size * Math.Pow(10, decimals + 1) < int.MaxValue
                && (decimals < UsualDecimals || (Max - Min) * Math.Pow(10, decimals) < FewestSteps))
            {
                decimals++;
            }

            return decimals;
        }
    }

    /// <summary>Gets how far from zero it reaches.</summary>
    public double Magnitude => Math.Max(Math.Abs(Min), Math.Abs(Max));

    /// <summary>The dots, out of <paramref name="full"/>, that stand for a value. NaN gives none.</summary>
    public int ToDots(double value, int full)
    {
        // Multiplied before it is divided, so that whole numbers land exactly on the half that they round up from.
        double dots = (value - Min) * full / (Max - Min);
        if (IsExact)
        {
            // More than the error of the line above, and less than what one unit of a 32-bit number makes.
            const double Tolerance = 4e-15;
            dots += Math.Min(Tolerance * full * (Magnitude / (Max - Min)), 0.01);
        }

        return dots > 0 ? (int)Math.Round(Math.Min(dots, full), MidpointRounding.AwayFromZero) : 0;
    }
}
