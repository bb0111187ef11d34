namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>Time in nanoseconds that passes only when the hardware is used or the clock is read.</summary>
internal sealed class SimulatedClock : TimeProvider
{
    private long _lastActivity;

    /// <summary>Gets the true time.</summary>
    public long Now { get; private set; }

    /// <summary>Gets the step by which readings move. The stated frequency does not show it.</summary>
    public long Resolution { get; init; } = 1;

    /// <summary>Gets how many times too fast the readings run, which makes every wait of a bus too short.</summary>
    public double Haste { get; init; } = 1;

    public override long TimestampFrequency => 1_000_000_000;

    public override long GetTimestamp()
    {
        // The steps grow while a bus spins, so a long wait takes few readings and still overshoots by only a sixteenth.
        Now += 2 + ((Now - _lastActivity) / 16);
        return (long)(Now * Haste) / Resolution * Resolution;
    }

    public void Spend(long nanoseconds) => _lastActivity = Now += nanoseconds;
}
