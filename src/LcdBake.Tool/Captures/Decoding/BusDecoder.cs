using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Channels;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Captures.Decoding;

/// <summary>Turns pin levels into bus cycles.</summary>
/// <remarks>A byte is taken from the last sample before its strobe ends, as the lines often change together with the strobe.</remarks>
internal sealed class BusDecoder
{
    /// <summary>Pins come up in any order at power-on, so this many strange strobes are not yet a fault.</summary>
    private const int PowerOnGlitches = 2;

    private readonly CaptureReader _reader;
    private readonly ChannelMap _map;
    private readonly PinTiming _timing;
    private readonly Tally _conflicts = new();
    private readonly Tally _inReset = new();
    private readonly Tally _undefined = new();
    private Strobe _strobe;
    private long? _strobeStart;
    private long? _resetStart;
    private uint _levels;
    private uint _unknown;
    private uint _everChanged;

    public BusDecoder(CaptureReader reader, ChannelMap map)
    {
        (_reader, _map) = (reader, map);
        Resolution = new Resolution(reader);
        _timing = new PinTiming(Resolution);
    }

    private enum Strobe
    {
        None,
        Write,
        Read,

        /// <summary>/RD and /WR have been low together.</summary>
        Conflict,

        /// <summary>/CE is the write strobe, and is still low after a read.</summary>
        AfterRead,
    }

    public Resolution Resolution { get; }

    private bool IsInReset => (_levels & Pins.Reset) == 0;

    public IEnumerable<TimedCycle> Decode()
    {
        bool first = true;
        foreach (Sample sample in _reader.Read(_map.Selected))
        {
            Resolution.Observe(sample.Time);
            uint levels = _map.Levels(sample);
            uint changed = first ? 0 : levels ^ _levels;
            if (ChangeStrobe(StrobeAt(levels), sample.Time, first) is { } cycle)
            {
                yield return cycle;
            }

            _timing.Change(sample.Time, changed);
            (_levels, _unknown, _everChanged) = (levels, sample.Unknown, _everChanged | changed);
            if (IsInReset && (first || (changed & Pins.Reset) != 0))
            {
                _resetStart = first ? null : sample.Time;
                yield return new TimedCycle(sample.Time, new BusCycle(CycleKind.Reset));
            }
            else if ((changed & Pins.Reset) != 0 && _resetStart is { } start)
            {
                _timing.ResetPulse(start, sample.Time);
            }

            first = false;
        }
    }

    /// <summary>What the pins show to be wrong. It is complete once the cycles have been read.</summary>
    public IEnumerable<Finding> Findings(int? oscillator)
    {
        if (_conflicts.Count > PowerOnGlitches)
        {
            yield return new(
                FindingKind.Violation,
                _conflicts.FirstTime,
                $"/RD and /WR are low together, which is neither a read nor a write. This happens {_conflicts.Times}. "
                    + Unconnected(Pin.Rd));
        }

        if (_inReset.Count > PowerOnGlitches)
        {
            yield return new(
                FindingKind.Violation,
                _inReset.FirstTime,
                $"The chip ignores a transfer because /RESET is low. This happens {_inReset.Times}. {Unconnected(Pin.Reset)}");
        }

        if (_undefined.Count > 0)
        {
            yield return new(
                FindingKind.Note,
                _undefined.FirstTime,
                $"A data line or C/D is x or z in a write, and is taken as 0. This happens {_undefined.Times}.");
        }

        foreach (Finding finding in _timing.Findings(oscillator))
        {
            yield return finding;
        }
    }

    /// <summary>Says why a capture has no bus cycles.</summary>
    public string ExplainSilence()
    {
        Pin[] still = [.. Pins.All.Where(pin => pin >= Pin.Cd && _map.Has(pin) && (_everChanged & pin.Mask()) == 0)];

        // /RD and /RESET rest high, so there that level explains nothing.
        string levels = string.Join(", ", still.Where(pin => pin is not (Pin.Rd or Pin.Reset) || !IsHigh(pin))
            .Select(pin => $"{pin.Label()} is always {(IsHigh(pin) ? "high" : "low")}"));
        string advice = still.Where(pin => pin is Pin.Wr or Pin.Ce ? IsHigh(pin) : pin is Pin.Rd && !IsHigh(pin)).ToArray() switch
        {
            [Pin.Wr, .., Pin.Ce] => " Check that the board writes to the module during the capture.",
            [var blocking, ..] => $" Check that wire. {Unconnected(blocking)}",
            _ when (_everChanged & Pins.Wr) != 0 && (_everChanged & Pins.Ce) != 0 => " If /CE is probed before an inverter, give "
                + $"{_map.Option(new Dictionary<Pin, string> { [Pin.Ce] = _map.Item(Pin.Ce, Pin.Ce, invert: true) })}.",
            _ => "",
        };
        string rate = Resolution.HasTimes && Resolution.IsSamplePeriod && Resolution.Step > 100 * Units.Nanosecond
            ? $" The sample rate of {Units.Frequency((double)Units.Second / Resolution.Step)} may be too low to show the strobes."
            : "";
        return $"The capture has no bus cycles{(levels.Length == 0 ? "" : ": " + levels)}. "
            + $"A write needs /WR and /CE low, with /RD high.{advice}{rate}";

        bool IsHigh(Pin pin) => (_levels & pin.Mask()) != 0;
    }

    private static string Unconnected(Pin pin) => $"If the probe on {pin.Label()} is not connected, give --channels {pin.Key()}=none.";

    private Strobe StrobeAt(uint levels)
    {
        bool write = (levels & Pins.Wr) == 0;
        bool read = (levels & Pins.Rd) == 0;
        if ((levels & Pins.Ce) != 0 || !(write || read))
        {
            return Strobe.None;
        }

        if (!_map.Has(Pin.Wr))
        {
            return read ? Strobe.Read : _strobe is Strobe.Read or Strobe.AfterRead ? Strobe.AfterRead : Strobe.Write;
        }

        return (write && read) || _strobe == Strobe.Conflict ? Strobe.Conflict : write ? Strobe.Write : Strobe.Read;
    }

    /// <summary>Moves to the next state, and gives the cycle if one has just ended.</summary>
    private TimedCycle? ChangeStrobe(Strobe next, long time, bool first)
    {
        if (next == _strobe)
        {
            return null;
        }

        (Strobe ended, long? start) = (_strobe, _strobeStart);
        (_strobe, _strobeStart) = (next, first ? null : time);
        if (next == Strobe.Conflict)
        {
            _conflicts.Add(time);
            return null;
        }

        // Without /WR, a read starts like a write: /CE falls before /RD.
        if (ended is not (Strobe.Write or Strobe.Read) || (next == Strobe.Read && !_map.Has(Pin.Wr)))
        {
            return null;
        }

        if (IsInReset)
        {
            _inReset.Add(time);
            return null;
        }

        bool isWrite = ended == Strobe.Write;
        bool isDefined = (_unknown & (Pins.Data | Pins.Cd)) == 0;
        _timing.Strobe(start, time, isWrite);
        if (isWrite && !isDefined)
        {
            _undefined.Add(time);
        }

        CycleKind kind = ((_levels & Pins.Cd) != 0, isWrite) switch
        {
            (true, true) => CycleKind.Command,
            (true, false) => CycleKind.Status,
            (false, true) => CycleKind.Data,
            (false, false) => CycleKind.Read,
        };
        return new TimedCycle(time, new BusCycle(kind, isWrite || isDefined ? (byte)_levels : null));
    }
}
