using System.Diagnostics;
using System.Globalization;

namespace LcdBake.Threading;

/// <summary>The one lock that guards all values of a display, with its clock and its wake-up signal.</summary>
/// <remarks>Lock this object to use its members. It is never held while the bus is in use, so a setter does not wait for the bus.</remarks>
internal sealed class UpdateGate
{
    private volatile CultureInfo _culture = CultureInfo.InvariantCulture;
    private long _ticks;
    private Stopwatch? _realTime;
    private SemaphoreSlim? _sleeper;

    /// <summary>Gets or sets the display's culture. Reading it needs no lock.</summary>
    public CultureInfo Culture
    {
        get => _culture;
        set => _culture = value;
    }

    /// <summary>Gets or sets whether anything has changed since the last commit.</summary>
    public bool HasChanges { get; set; }

    /// <summary>Gets the time on the display's clock, in ticks.</summary>
    public long Now => _ticks + (_realTime?.Elapsed.Ticks ?? 0);

    /// <summary>Gets the same time in whole milliseconds, which input is timed in.</summary>
    public long Milliseconds => Now / TimeSpan.TicksPerMillisecond;

    /// <summary>Gets or sets whether the clock follows real time.</summary>
    public bool IsClockRunning
    {
        get => _realTime is not null;
        set => (_ticks, _realTime) = (Now, value ? Stopwatch.StartNew() : null);
    }

    /// <summary>Moves the clock on. It stops far short of an overflow.</summary>
    public void Advance(long ticks)
    {
        _ticks += Math.Min(ticks, Math.Max(0, (long.MaxValue / 2) - _ticks));
        Signal();
    }

    /// <summary>Records a change, and wakes the sleeper.</summary>
    public void Signal()
    {
        HasChanges = true;
        _sleeper?.Release();
        _sleeper = null;
    }

    /// <summary>Releases a semaphore once, at the next change. Null cancels that.</summary>
    public void WakeOnChange(SemaphoreSlim? sleeper) => _sleeper = sleeper;
}
