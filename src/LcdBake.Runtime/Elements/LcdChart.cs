using LcdBake.Elements;
using LcdBake.Threading;

namespace LcdBake;

/// <summary>A chart with one sample in each column of dots, declared with <see cref="ChartAttribute"/>.</summary>
/// <remarks>Adding a sample never touches the bus, and may be done from any thread.</remarks>
public sealed class LcdChart
{
    /// <summary>The level of a column that has no sample.</summary>
    internal const short Empty = -1;

    private readonly ChangeFlag _changes;
    private readonly ValueScale _scale;
    private readonly int _height;
    private readonly bool _sweeps;

    /// <summary>A ring of samples, each in dots above the bottom row.</summary>
    private readonly short[] _levels;
    private int _next;

    internal LcdChart(int width, int height, ValueScale scale, bool sweeps, ChangeFlag changes)
    {
        (_height, _scale, _sweeps, _changes) = (height, scale, sweeps, changes);
        _levels = new short[width];
        _levels.AsSpan().Fill(Empty);
    }

    /// <summary>Gets how many samples the chart is wide.</summary>
    public int Capacity => _levels.Length;

    /// <summary>Gets the number of blank columns ahead of a sweep, which show where it is.</summary>
    internal int SweepGap => _sweeps ? Math.Min(4, Capacity / 8) : 0;

    /// <summary>Adds a sample. One outside the chart's range is drawn at its edge, and NaN leaves a gap.</summary>
    /// <param name="value">The sample.</param>
    public void Add(double value)
    {
        lock (_changes.Gate)
        {
            _levels[(_next + SweepGap) % Capacity] = Empty;
            _levels[_next] = double.IsNaN(value) ? Empty : (short)_scale.ToDots(value, _height - 1);
            _next = (_next + 1) % Capacity;
            _changes.Set();
        }
    }

    /// <summary>Removes all samples. A sweep starts again at the left.</summary>
    public void Clear()
    {
        lock (_changes.Gate)
        {
            _levels.AsSpan().Fill(Empty);
            _next = 0;
            _changes.Set();
        }
    }

    /// <summary>The level in a column. The caller holds the lock.</summary>
    internal short LevelAt(int column) => _levels[_sweeps ? column : (column + _next) % Capacity];
}
