namespace LcdBake.Painting;

/// <summary>
/// The default timing of scrolling text. It rests at its start, moves left a cell at a time, and comes round again after a gap.
/// </summary>
/// <remarks>A step of one cell reuses the tiles and ROM codes of the step before, and is as fast as slow glass can show legibly.</remarks>
internal static class Marquee
{
    public const long StepTicks = 250 * TimeSpan.TicksPerMillisecond;

    /// <summary>The extra steps for which the text rests at its start.</summary>
    public const int RestSteps = 3;

    /// <summary>The cells between the end of the text and its next start, at least.</summary>
    public const int GapCells = 3;

    /// <summary>The dots from one start of the text to the next.</summary>
    public static int Period(int textWidth, int cellWidth) => (((textWidth + cellWidth - 1) / cellWidth) + GapCells) * cellWidth;
}
