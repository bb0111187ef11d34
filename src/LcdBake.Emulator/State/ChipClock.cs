namespace LcdBake.Emulator.State;

/// <summary>Simulated time, in ticks: how long the chip is still busy, and how far the blinking has come.</summary>
internal sealed class ChipClock
{
    public const int MinFrequency = 400_000;
    public const int MaxFrequency = 5_500_000;

    // The chip takes at most one byte in a machine cycle. Each command whose time is documented takes two.
    public const int MachineCycleClocks = 16;
    public const int CommandClocks = 2 * MachineCycleClocks;

    private const int FramesPerSecond = 60;

    private readonly long _cycleTime;
    private readonly long _dataTime;
    private readonly long _commandTime;
    private long _busyFor;
    private Int128 _sinceReset;

    public ChipClock(LcdPanel panel, LcdEmulatorOptions options)
    {
        int frequency = options.OscillatorHz ?? UsualFrequency(panel);
        if (frequency is < MinFrequency or > MaxFrequency)
        {
            throw new ArgumentException($"OscillatorHz is in hertz, from {MinFrequency} to {MaxFrequency}.", nameof(options));
        }

        if (options.CycleTime < TimeSpan.Zero)
        {
            throw new ArgumentException("CycleTime cannot be negative.", nameof(options));
        }

        _cycleTime = options.CycleTime.Ticks;
        if (options.Busy)
        {
            _dataTime = MachineCycleClocks * TimeSpan.TicksPerSecond / frequency;
            _commandTime = CommandClocks * TimeSpan.TicksPerSecond / frequency;
        }
    }

    public bool TakesTime => _dataTime > 0;

    public TimeSpan BusyFor => TimeSpan.FromTicks(_busyFor);

    /// <summary>The milliseconds of one blink phase, for each step of the RA6963's blink time.</summary>
    private static ReadOnlySpan<short> BlinkPhases => [66, 250, 500, 750, 1000, 1250, 1500, 2000];

    /// <summary>Lets one bus cycle pass, and tells whether the chip is ready for it.</summary>
    public bool Cycle() => _busyFor <= 0 || (_busyFor -= _cycleTime) <= 0;

    public void StartData() => _busyFor = _dataTime;

    public void StartCommand() => _busyFor = _commandTime;

    public void Advance(TimeSpan time)
    {
        _busyFor = Math.Max(_busyFor, time.Ticks) - time.Ticks;
        _sinceReset += time.Ticks;
    }

    public bool IsBlinkShown(int step) => Int128.IsEvenInteger(_sinceReset / (BlinkPhases[step] * TimeSpan.TicksPerMillisecond));

    public void Restart() => (_busyFor, _sinceReset) = (0, 0);

    /// <summary>A machine cycle for each strapped column of each dot row. The straps count text rows in pairs.</summary>
    public static int UsualFrequency(LcdPanel panel)
    {
        int dotRows = ((panel.HalfRows + 1) & ~1) * panel.Halves * LcdPanel.CellHeight;
        return Math.Clamp(FramesPerSecond * MachineCycleClocks * panel.HardwareColumns * dotRows, MinFrequency, MaxFrequency);
    }
}
