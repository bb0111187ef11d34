using LcdBake.Drawing;
using LcdBake.Formatting;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Settings;

namespace LcdBake.Elements;

/// <summary>An element with a property behind it. It paints only within its <see cref="ScreenElement.Reach"/>.</summary>
internal abstract class ValueElement(Rect area) : ScreenElement(area)
{
    /// <summary>Gets the type of the property.</summary>
    public abstract Type ValueType { get; }

    /// <summary>Gets or sets the value, for tools that do not know its type.</summary>
    public abstract object? BoxedValue { get; set; }

    /// <summary>Gets what turns the value into text, if it is shown as text.</summary>
    public virtual ValueText? Text => null;

    /// <summary>Gets or sets how the value is saved, if it is a setting.</summary>
    public Setting? Setting { get; set; }

    /// <summary>Gets or sets what runs after the program has set the value, with no lock held.</summary>
    public Action? Assigned { get; set; }

    public override CellUse Use(Viewport viewport) => CellUse.Repeating;
}

/// <inheritdoc/>
internal abstract class ValueElement<T>(Rect area, T value) : ValueElement(area)
{
    private T _value = value;
    private long _since;

    /// <summary>Gets or sets the value, from any thread.</summary>
    public T Value
    {
        get
        {
            lock (Changes.Gate)
            {
                return _value;
            }
        }

        set
        {
            lock (Changes.Gate)
            {
                // An equal value counts as a change, because it can print differently: 1.0m and 1.00m.
                if (!EqualityComparer<T>.Default.Equals(_value, value))
                {
                    _since = Changes.Now;
                }

                _value = value;
                Changes.Set();
            }
        }
    }

    /// <summary>Gets the value as of the last commit.</summary>
    public T Shown { get; private set; } = value;

    public override Type ValueType => typeof(T);

    public override object? BoxedValue
    {
        get => Value;
        set => Value = (T)value!;
    }

    /// <summary>Gets the time at which the value became <see cref="Shown"/>. Marquees and animations start then.</summary>
    protected long ShownSince { get; private set; }

    public override Rect Commit(PaintContext context)
    {
        (Shown, ShownSince) = (_value, _since);
        return Area;
    }
}
