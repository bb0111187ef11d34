using LcdBake.Emulator.Traces;

namespace LcdBake.Emulator.Simulator;

/// <summary>An emulator that runs in real time and is shared between threads: a driver writes to it while pages look at it.</summary>
internal sealed class SharedPanel(LcdEmulator emulator, TimeProvider clock)
{
    private const int UpdatesKept = 60;

    /// <summary>A bus is not told where a flush ends, so a pause this long ends an update.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(8);

    /// <summary>An update that takes longer than this is shown while it is being drawn.</summary>
    private static readonly TimeSpan SlowUpdate = TimeSpan.FromMilliseconds(50);

    private readonly object _gate = new();
    private readonly long _started = clock.GetTimestamp();
    private readonly Queue<UpdateCost> _finished = new(UpdatesKept + 1);
    private UpdateCost? _current;
    private long _updateCount;
    private TimeSpan _updateStart;
    private TimeSpan _lastCycle;

    // When the slowed bus will have sent all that it was given. Oversleeping is made up by the writes that follow.
    private TimeSpan _due;
    private TimeSpan _emulatorTime;
    private TimeSpan _writeTime;
    private bool _waiting;
    private bool _stopped;
    private string? _error;

    public static TimeSpan MaxWriteTime { get; } = TimeSpan.FromSeconds(1);

    public TimeSpan WriteTime
    {
        get => Inspect(_ => _writeTime);
        set
        {
            lock (_gate)
            {
                (_writeTime, _due) = (value, Now);
                Monitor.PulseAll(_gate);
            }
        }
    }

    public LcdRotation Rotation { get; set; }

    private TimeSpan Now => clock.GetElapsedTime(_started);

    /// <summary>Performs a bus cycle, and gives the byte if it is a read.</summary>
    public byte Play(BusCycle cycle)
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_stopped, typeof(LcdSimulator));
            TimeSpan now = CatchUp();
            byte value = cycle.PlayOn(emulator).GetValueOrDefault();
            if (_current is not { } cost)
            {
                (cost, _updateStart, _due) = (new UpdateCost(++_updateCount, 0, 0), now, now);
            }

            bool isWrite = cycle.Kind is CycleKind.Command or CycleKind.Data;
            bool isRead = cycle.Kind is CycleKind.Status or CycleKind.Read;
            _current = cost with { Writes = cost.Writes + (isWrite ? 1 : 0), Reads = cost.Reads + (isRead ? 1 : 0) };
            if (isWrite && _writeTime > TimeSpan.Zero)
            {
                _due += _writeTime;
                WaitUntilDue();
            }

            _lastCycle = Now;
            return value;
        }
    }

    public T Inspect<T>(Func<LcdEmulator, T> read)
    {
        lock (_gate)
        {
            CatchUp();
            return read(emulator);
        }
    }

    /// <summary>Gives what a page should show, or null in the middle of a quick update, which would look torn.</summary>
    public PanelView? View()
    {
        lock (_gate)
        {
            TimeSpan now = CatchUp();
            if (_current is not null && now - _updateStart < SlowUpdate)
            {
                return null;
            }

            UpdateCost[] updates = _current is { } current ? [.. _finished, current] : [.. _finished];
            return new PanelView(emulator.Scan().Bits, Rotation, updates, emulator.RecordedViolations(), _error, _writeTime);
        }
    }

    public void ReportError(string message)
    {
        lock (_gate)
        {
            _error = message;
        }
    }

    /// <summary>Ends the update in progress, wakes a slowed writer and refuses further cycles.</summary>
    public void Stop()
    {
        lock (_gate)
        {
            _stopped = true;
            EndUpdate();
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Brings the blink phase up to the present, and ends an update that has been followed by a pause.</summary>
    private TimeSpan CatchUp()
    {
        TimeSpan now = Now;
        emulator.Advance(now - _emulatorTime);
        _emulatorTime = now;
        if (!_waiting && now - _lastCycle >= Pause)
        {
            EndUpdate();
        }

        return now;
    }

    private void EndUpdate()
    {
        if (_current is not { } cost)
        {
            return;
        }

        _current = null;
        _finished.Enqueue(cost);
        if (_finished.Count > UpdatesKept)
        {
            _finished.Dequeue();
        }

        emulator.Audit();
    }

    /// <summary>Sleeps off whole milliseconds. Waiting on the monitor releases it, so pages can watch the update being drawn.</summary>
    private void WaitUntilDue()
    {
        _waiting = true;
        while (!_stopped && (int)(_due - Now).TotalMilliseconds is > 0 and int milliseconds)
        {
            Monitor.Wait(_gate, milliseconds);
        }

        _waiting = false;
    }
}
