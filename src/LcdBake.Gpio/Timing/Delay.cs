namespace LcdBake.Gpio.Timing;

/// <summary>Waits that are never too short, however coarse the clock. They spin, because a sleep lasts a thousand bus cycles.</summary>
internal sealed class Delay(TimeProvider clock)
{
    private readonly double _ticksPerNanosecond = clock.TimestampFrequency / 1e9;

    /// <summary>The timestamp at which <paramref name="nanoseconds"/> have surely passed.</summary>
    public long Deadline(long nanoseconds)
    {
        // A reading may be almost a whole step old, and the frequency does not tell the step: Linux reports nanoseconds from a
        // counter that may move once a microsecond. The next step, though, starts after this call did.
        long stale = clock.GetTimestamp();
        long fresh;
        do
        {
            fresh = clock.GetTimestamp();
        }
        while (fresh == stale);

        return fresh + (long)Math.Ceiling(nanoseconds * _ticksPerNanosecond);
    }

    public void Until(long deadline)
    {
        while (clock.GetTimestamp() < deadline)
        {
        }
    }

    public void For(long nanoseconds) => Until(Deadline(nanoseconds));
}
