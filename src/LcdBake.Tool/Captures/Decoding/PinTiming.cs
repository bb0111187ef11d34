using LcdBake.Emulator.State;
using LcdBake.Tool.Captures.Channels;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Captures.Decoding;

/// <summary>Measures each strobe against the datasheet's bus timing, and reports the worst case of each limit.</summary>
internal sealed class PinTiming(Resolution resolution)
{
    private const long LongAgo = -2 * Units.MaxTime;
    private const int ResetClocks = 5;

    // Toshiba's tWR, tACC, tDS, tDH, tCDS and tCDH.
    private const long WritePulse = 80 * Units.Nanosecond;
    private const long Access = 150 * Units.Nanosecond;
    private const long DataSetUp = 80 * Units.Nanosecond;
    private const long DataHold = 40 * Units.Nanosecond;
    private const long CdSetUp = 100 * Units.Nanosecond;
    private const long CdHold = 10 * Units.Nanosecond;

    private readonly Tally _writes = new();
    private readonly Tally _reads = new();
    private readonly Tally _resets = new();
    private readonly Tally _dataSetUps = new();
    private readonly Tally _dataHolds = new();
    private readonly Tally _cdSetUps = new();
    private readonly Tally _cdHolds = new();
    private long _dataChanged = LongAgo;
    private long _cdChanged = LongAgo;
    private long _writeEnded = LongAgo;
    private long _strobeEnded = LongAgo;

    /// <summary>Takes a strobe that has ended. Its start is null if it began before the capture.</summary>
    public void Strobe(long? start, long end, bool isWrite)
    {
        _strobeEnded = end;
        if (start is { } began)
        {
            (isWrite ? _writes : _reads).Add(began, end - began);
            _cdSetUps.Add(began, began - _cdChanged);
        }

        if (isWrite)
        {
            _writeEnded = end;
            _dataSetUps.Add(end, end - _dataChanged);
        }
    }

    /// <summary>Takes the lines that changed in a sample, after any strobe that ended in it.</summary>
    public void Change(long time, uint lines)
    {
        if ((lines & Pins.Data) != 0)
        {
            _dataHolds.Add(_writeEnded, time - _writeEnded);
            _dataChanged = time;
        }

        if ((lines & Pins.Cd) != 0)
        {
            _cdHolds.Add(_strobeEnded, time - _strobeEnded);
            _cdChanged = time;
        }
    }

    public void ResetPulse(long start, long end) => _resets.Add(start, end - start);

    /// <summary>C/D's set-up time and the hold times give notes, because an analyser's threshold and skew can decide them.</summary>
    public IEnumerable<Finding> Findings(int? oscillator)
    {
        long reset = ResetClocks * Units.Second / (oscillator ?? ChipClock.MaxFrequency);
        Finding?[] findings =
        [
            SampleRate(),
            Check(FindingKind.Violation, _writes, WritePulse, "A write strobe lasts"),
            Check(FindingKind.Violation, _reads, Access, "A read strobe lasts"),
            Check(FindingKind.Violation, _dataSetUps, DataSetUp, "The data's set-up time before the end of a write strobe is"),
            Check(FindingKind.Violation, _resets, reset, $"A reset pulse, which needs {ResetClocks} clocks, lasts"),
            Check(FindingKind.Note, _dataHolds, DataHold, "The data's hold time after a write strobe is"),
            Check(FindingKind.Note, _cdSetUps, CdSetUp, "C/D's set-up time before a strobe is"),
            Check(FindingKind.Note, _cdHolds, CdHold, "C/D's hold time after a strobe is"),
        ];
        return findings.OfType<Finding>();
    }

    private Finding? Check(FindingKind kind, Tally times, long limit, string subject) => resolution.IsSurelyBelow(times.Least, limit)
        ? new Finding(
            kind,
            times.LeastTime,
            $"{subject} {Units.Duration(times.Least)}, but the datasheet asks for {Units.Duration(limit)}. This is the worst case.")
        : null;

    /// <summary>If a strobe shows in only one sample, and a legal one fits between two, others may have been missed.</summary>
    private Finding? SampleRate()
    {
        Tally shortest = _reads.Least < _writes.Least ? _reads : _writes;
        long step = resolution.Step;
        bool tooLow = resolution.HasTimes
            ? resolution.IsSamplePeriod && step > WritePulse && shortest.Least < 1.5 * step
            : shortest.Least == 1;
        string rate = resolution.HasTimes ? $" of {Units.Frequency((double)Units.Second / step)}" : "";
        return tooLow
            ? new Finding(
                FindingKind.Note,
                shortest.LeastTime,
                $"The sample rate{rate} is too low to trust: a strobe lasts only one sample, so others may be missing or misread. "
                    + "Capture again at 24 MHz or more."
                    + (resolution.HasTimes && !resolution.IsStated ? " The file states no rate: if it is higher, give --sample-rate." : ""))
            : null;
    }
}
