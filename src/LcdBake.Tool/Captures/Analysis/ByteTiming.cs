using LcdBake.Emulator;
using LcdBake.Emulator.State;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Decoding;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>Checks that the chip had time for each byte. A status read that showed it ready settles that, whatever the clock.</summary>
/// <param name="resolution">The capture's sampling error.</param>
/// <param name="panel">The panel, whose size gives the likely clock.</param>
/// <param name="oscillator">The clock in hertz, if the user knows it.</param>
internal sealed class ByteTiming(Resolution resolution, LcdPanel panel, int? oscillator)
{
    private const long FastestByte = ChipClock.MachineCycleClocks * Units.Second / ChipClock.MaxFrequency;
    private const long Hang = 10 * Units.Millisecond;
    private const int HangPolls = 8;

    private readonly int _frequency = oscillator ?? ChipClock.UsualFrequency(panel);
    private readonly Tally _tooFastForAny = new();
    private readonly Tally _tooFastForThis = new();
    private readonly Tally _whileBusy = new();
    private readonly Tally _readyEarly = new();
    private TimedCycle? _lastByte;
    private TimedCycle? _lastStatus;
    private bool _wasReady;
    private bool _wasEverReady;

    // The status reads since the chip was last seen ready.
    private (long Count, long Since, TimedCycle Last) _busy;

    /// <summary>Whether a status byte lets the host go on. Drivers test either of two sets of bits in auto mode.</summary>
    /// <param name="status">The status byte.</param>
    /// <param name="mode">The auto mode, or null if it is not known yet.</param>
    public static bool IsReady(byte status, LcdAutoMode? mode) =>
        ((LcdStatus)status).HasFlag(LcdStatus.Ready)
        || (mode is null or LcdAutoMode.Write && ((LcdStatus)status & LcdStatus.AutoWriteReady) != 0)
        || (mode is null or LcdAutoMode.Read && ((LcdStatus)status & LcdStatus.AutoReadReady) != 0);

    public void Add(TimedCycle cycle, LcdAutoMode? mode)
    {
        if (cycle.Kind == CycleKind.Status)
        {
            bool ready = cycle.Cycle.Value is not { } status || IsReady(status, mode);
            (_lastStatus, _wasReady, _wasEverReady) = (cycle, _wasReady || ready, _wasEverReady || ready);
            _busy = ready ? default : (_busy.Count + 1, _busy.Count == 0 ? cycle.Time : _busy.Since, cycle);
            return;
        }

        if (cycle.Kind != CycleKind.Reset && _lastByte is { } previous)
        {
            Check(previous, cycle.Time);
        }

        (_lastByte, _lastStatus, _wasReady) = (cycle.Kind == CycleKind.Reset ? null : cycle, null, false);
    }

    public IEnumerable<Finding> Findings()
    {
        if (_tooFastForAny.Count > 0)
        {
            yield return new(
                FindingKind.Violation,
                _tooFastForAny.FirstTime,
                $"Bytes come as little as {Units.Duration(_tooFastForAny.Least)} apart, faster than any chip can take them: it needs "
                    + $"{Units.Duration(FastestByte)} even at {Units.Frequency(ChipClock.MaxFrequency)}. "
                    + $"This happens {_tooFastForAny.Times}. A real chip would lose bytes that the replay keeps. "
                    + "Read the status before each byte, or wait longer.");
        }

        if (_tooFastForThis.Count > 0)
        {
            yield return new(
                oscillator is null ? FindingKind.Note : FindingKind.Violation,
                _tooFastForThis.FirstTime,
                $"Bytes come as little as {Units.Duration(_tooFastForThis.Least)} apart, too fast for {Clock()}. "
                    + $"This happens {_tooFastForThis.Times}."
                    + (oscillator is null ? " Give --oscillator if you know the real clock." : ""));
        }

        if (_busy.Count >= HangPolls && (!_wasEverReady || (resolution.HasTimes && _busy.Last.Time - _busy.Since > Hang)))
        {
            yield return new(
                FindingKind.Violation,
                _busy.Since,
                $"The chip is never ready from here on: the last of {Plural.Of(_busy.Count, "status read")} gives 0x{_busy.Last.Byte:X2}. "
                    + "Check its supply, /RESET, /HALT, /RD, D0 and D1, and that the host releases the data lines while it reads.");
        }
        else if (_whileBusy.Count > 0)
        {
            yield return new(
                FindingKind.Violation,
                _whileBusy.FirstTime,
                $"A byte is transferred just after the status showed the chip busy. This happens {_whileBusy.Times}. "
                    + "Wait for STA0 and STA1, or in auto mode for STA3 to write and STA2 to read.");
        }

        if (_readyEarly.Count > 0)
        {
            yield return new(
                FindingKind.Difference,
                _readyEarly.LeastTime,
                $"The chip is ready {Units.Duration(_readyEarly.Least)} after a byte, sooner than the emulator would be.");
        }
    }

    private long Time(int clocks) => clocks * Units.Second / _frequency;

    private string Clock() =>
        $"{(oscillator is null ? "this panel's likely clock" : "a clock")} of {Units.Frequency(_frequency)}, at which a data byte takes "
        + $"{Units.Duration(Time(ChipClock.MachineCycleClocks))} and a command {Units.Duration(Time(ChipClock.CommandClocks))}";

    private void Check(TimedCycle previous, long time)
    {
        long gap = time - previous.Time;
        long needed = Time(previous.Kind == CycleKind.Command ? ChipClock.CommandClocks : ChipClock.MachineCycleClocks);
        if (_wasReady)
        {
            if (resolution.IsSurelyBelow(gap, oscillator is null ? FastestByte : needed))
            {
                _readyEarly.Add(time, _lastStatus!.Value.Time - previous.Time);
            }
        }
        else if (resolution.IsSurelyBelow(gap, FastestByte))
        {
            _tooFastForAny.Add(time, gap);
        }
        else if (_lastStatus is { } busy && resolution.IsSurelyBelow(time - busy.Time, needed))
        {
            _whileBusy.Add(time);
        }
        else if (resolution.IsSurelyBelow(gap, needed))
        {
            _tooFastForThis.Add(time, gap);
        }
    }
}
