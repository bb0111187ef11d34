namespace LcdBake.Painting;

/// <summary>How fast a marquee moves, and how long it rests at its start.</summary>
/// <param name="StepDots">The dots of a step; 0 for one cell.</param>
/// <param name="StepMilliseconds">The time from one step to the next.</param>
/// <param name="RestSteps">The extra steps for which the text rests.</param>
internal sealed record MarqueePace(int StepDots, int StepMilliseconds, int RestSteps)
{
    public static MarqueePace Default { get; } = new(0, (int)(Marquee.StepTicks / TimeSpan.TicksPerMillisecond), Marquee.RestSteps);

    public long StepTicks => StepMilliseconds * TimeSpan.TicksPerMillisecond;

    /// <summary>How many dots the text has moved left after a number of steps.</summary>
    public int Offset(long steps, int period, int cellWidth)
    {
        int step = StepDots > 0 ? StepDots : cellWidth;
        int moves = (period + step - 1) / step;
        return (int)Math.Max(0, (steps % (moves + RestSteps)) - RestSteps) * step;
    }
}
