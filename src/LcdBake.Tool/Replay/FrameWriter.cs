using LcdBake.Emulator;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Decoding;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Replay;

/// <summary>Checks and saves the picture whenever the bus comes to rest, unless it is the same as the one before.</summary>
internal sealed class FrameWriter
{
    private const int MaxFrames = 9999;
    private const long ShortestRest = 5 * Units.Millisecond;

    /// <summary>On a slow bus a rest is this many times the usual gap between writes.</summary>
    private const int GapsInRest = 20;

    private readonly string _folder;
    private readonly LcdLook _look;
    private readonly LcdEmulator _emulator;
    private readonly long _rest;
    private readonly List<Finding> _saved = [];
    private long? _lastWrite;
    private LcdFrame? _previous;
    private long _unsaved;

    public FrameWriter(string folder, LcdLook look, LcdEmulator emulator, IEnumerable<TimedCycle> firstCycles)
    {
        (_folder, _look, _emulator) = (folder, look, emulator);
        Directory.CreateDirectory(folder);
        long[] times = [.. firstCycles.Where(cycle => cycle.IsWrite).Select(cycle => cycle.Time)];
        long[] gaps = [.. times.Zip(times.Skip(1), (earlier, later) => later - earlier).Order()];
        _rest = Math.Max(ShortestRest, GapsInRest * Math.Min(gaps.ElementAtOrDefault(gaps.Length / 2), Units.Second));
    }

    /// <summary>Takes a cycle that is about to be played.</summary>
    public void Before(TimedCycle cycle)
    {
        if (cycle.IsWrite || cycle.Kind == CycleKind.Reset)
        {
            if (cycle.Time - _lastWrite >= _rest)
            {
                Rest();
            }

            _lastWrite = cycle.Time;
        }
    }

    public void Rest()
    {
        // Until a layer is first turned on there is only power-on noise, or nothing.
        bool isOn = _emulator.IsDisplayModeSet && (_emulator.Registers.DisplayMode & (DisplayMode.Text | DisplayMode.Graphic)) != 0;
        if ((!isOn && _previous is null) || _emulator.Capture() is var frame && frame.Equals(_previous))
        {
            return;
        }

        _previous = frame;
        if (_saved.Count == MaxFrames)
        {
            _unsaved++;
            return;
        }

        string path = PathOf(_saved.Count + 1);
        frame.SavePng(path, _look);
        _saved.Add(new Finding(FindingKind.Frame, _lastWrite, path));
    }

    public IEnumerable<Finding> Findings() =>
    [
        .. _saved,
        .. Note(_saved.Count == 0, "No frame is written, because no layer is ever on while the bus rests."),
        .. Note(_unsaved > 0, $"Another {Plural.Of(_unsaved, "frame")} past the limit of {MaxFrames} are checked but not written."),
        .. Note(File.Exists(PathOf(_saved.Count + 1)), $"{PathOf(_saved.Count + 1)} and any after it are not from this replay."),
    ];

    private static Finding[] Note(bool applies, string message) => applies ? [new Finding(FindingKind.Note, null, message)] : [];

    private string PathOf(int number) => Path.Combine(_folder, $"frame-{number:0000}.png");
}
