using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Captures.Decoding;

/// <summary>How far a time measured in a capture can be from the true one.</summary>
internal sealed class Resolution(CaptureReader reader)
{
    private long? _last;
    private long _shortestGap = Units.MaxTime;
    private long _grid;

    public bool HasTimes => reader.HasTimes;

    public bool IsStated => reader.SampleRate is not null;

    /// <summary>Gets the sample period. Where the file states none, it is at most the shortest gap between changes so far.</summary>
    public long Step => reader.SampleRate is { } rate ? (long)Math.Ceiling(Units.Second / rate) : reader.SimulatorStep ?? _shortestGap;

    /// <summary>Gets whether <see cref="Step"/> is a sample period: stated, or a grid that every change lies on.</summary>
    public bool IsSamplePeriod => reader.SampleRate is not null || (reader.SimulatorStep is null && _grid == _shortestGap);

    /// <summary>Whether a time is too short whatever the sampling error was.</summary>
    public bool IsSurelyBelow(long measured, long limit) => measured < limit && measured + Step < limit && HasTimes;

    public void Observe(long time)
    {
        if (time - _last is > 0 and long gap && reader.SampleRate is null)
        {
            _shortestGap = Math.Min(_shortestGap, gap);
            while (gap != 0)
            {
                (_grid, gap) = (gap, _grid % gap);
            }
        }

        _last = time;
    }
}
