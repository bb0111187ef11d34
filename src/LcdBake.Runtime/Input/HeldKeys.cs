namespace LcdBake.Input;

/// <summary>
/// Turns keys that go down and up into presses: it repeats arrows, times a long push, and debounces the switch of a knob.
/// </summary>
/// <remarks>All times are milliseconds of the display's clock.</remarks>
/// <param name="longPushIsBack">Whether holding <see cref="LcdKey.Enter"/> gives <see cref="LcdKey.Back"/>.</param>
internal sealed class HeldKeys(bool longPushIsBack)
{
    public const long Never = long.MaxValue;

    private const int LongPush = 600;
    private const int RepeatDelay = 400;
    private const int SlowestRepeat = 200;
    private const int FastestRepeat = 25;
    private const int Debounce = 10;

    /// <summary>Repeats that are further overdue than this are dropped, so that a jump of the clock takes bounded time.</summary>
    private const int LongestBacklog = 30_000;

    /// <summary>A bit for each key that is down.</summary>
    private int _down;
    private bool _enterIsPending;
    private long _longPushDue = Never;
    private LcdKey _arrow;
    private long _repeatDue = Never;
    private int _interval;
    private bool _switchIsClosed;
    private long _switchDue = Never;

    /// <summary>Gets the time at which <see cref="TakeDue"/> next has something to do.</summary>
    public long Due => Math.Min(_switchDue, Math.Min(_longPushDue, _repeatDue));

    /// <summary>Returns the key to press now, if any. A key that is down already is ignored, as a keyboard repeats its keys.</summary>
    public LcdKey? Down(LcdKey key, long now)
    {
        if ((_down & Bit(key)) != 0)
        {
            return null;
        }

        _down |= Bit(key);
        if (key == LcdKey.Enter)
        {
            _enterIsPending = true;
            _longPushDue = longPushIsBack ? now + LongPush : Never;
            return null;
        }

        if (key < LcdKey.Enter)
        {
            (_arrow, _repeatDue, _interval) = (key, now + RepeatDelay, SlowestRepeat);
        }

        return key;
    }

    /// <summary>Returns the key to press now, if any.</summary>
    public LcdKey? Up(LcdKey key)
    {
        _down &= ~Bit(key);
        if (key == _arrow)
        {
            _repeatDue = Never;
        }

        if (key != LcdKey.Enter || !_enterIsPending)
        {
            return null;
        }

        (_enterIsPending, _longPushDue) = (false, Never);
        return key;
    }

    /// <summary>Takes the level of a switch that bounces. It counts as <see cref="LcdKey.Enter"/> once it has settled.</summary>
    public void SetSwitch(bool isClosed, long now)
    {
        if (isClosed != _switchIsClosed)
        {
            (_switchIsClosed, _switchDue) = (isClosed, now + Debounce);
        }
    }

    /// <summary>Does what was due at <see cref="Due"/>, and returns the key to press, if any.</summary>
    public LcdKey? TakeDue(long now)
    {
        long due = Due;
        if (due == _switchDue)
        {
            _switchDue = Never;
            return _switchIsClosed ? Down(LcdKey.Enter, due) : Up(LcdKey.Enter);
        }

        if (due == _longPushDue)
        {
            (_enterIsPending, _longPushDue) = (false, Never);
            return LcdKey.Back;
        }

        _repeatDue = Math.Max(due, now - LongestBacklog) + _interval;
        _interval = Math.Max(FastestRepeat, _interval - (_interval / 16));
        return _arrow;
    }

    private static int Bit(LcdKey key) => 1 << (int)key;
}
