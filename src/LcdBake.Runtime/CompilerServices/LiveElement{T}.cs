using System.ComponentModel;
using LcdBake.Drawing;

namespace LcdBake.CompilerServices;

/// <summary>A live element and the value of the property behind it. For generated code.</summary>
/// <typeparam name="T">The type of the property.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class LiveElement<T> : LiveElement
{
    // Held only while the value is copied, so a setter never waits for the bus.
    private readonly object _gate = new();
    private T _value;
    private bool _changed;

    private protected LiveElement(Rect area, T value)
        : base(area) => _value = value;

    /// <summary>Gets or sets the value, from any thread.</summary>
    public T Value
    {
        get
        {
            lock (_gate)
            {
                return _value;
            }
        }

        set
        {
            // No comparison: equal values can print differently (1.0m and 1.00m), and an unchanged picture costs no bus cycle.
            lock (_gate)
            {
                _value = value;
                _changed = true;
            }
        }
    }

    internal override Rect TakeChanges()
    {
        lock (_gate)
        {
            (bool changed, _changed) = (_changed, false);
            return changed ? Area : default;
        }
    }
}
