using LcdBake.Threading;

namespace LcdBake;

/// <summary>The values of a row of vertical bars, declared with <see cref="BarsAttribute"/>.</summary>
/// <remarks>Setting a value never touches the bus, and may be done from any thread.</remarks>
public sealed class LcdBars
{
    private readonly double[] _values;
    private readonly ChangeFlag _changes;

    internal LcdBars(int count, double initial, ChangeFlag changes)
    {
        _values = [.. Enumerable.Repeat(initial, count)];
        _changes = changes;
    }

    /// <summary>Gets the number of bars.</summary>
    public int Count => _values.Length;

    /// <summary>Gets or sets the value of a bar. Each starts at <see cref="BarsAttribute.Min"/>. NaN shows an empty bar.</summary>
    /// <param name="index">The bar, from 0 at the left.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="index"/> is negative, or not below <see cref="Count"/>.</exception>
    public double this[int index]
    {
        get
        {
            lock (_changes.Gate)
            {
                return _values[Require(index)];
            }
        }

        set
        {
            lock (_changes.Gate)
            {
                _values[Require(index)] = value;
                _changes.Set();
            }
        }
    }

    private int Require(int index) =>
        (uint)index < (uint)Count ? index : throw new ArgumentOutOfRangeException(nameof(index), index, $"There are {Count} bars.");
}
