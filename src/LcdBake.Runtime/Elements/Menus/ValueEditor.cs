using System.Globalization;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>Holds a value while keys change it. The property keeps its own value until the edit is confirmed.</summary>
internal abstract class ValueEditor
{
    /// <summary>Gets whether a key has changed the value since the edit began.</summary>
    public bool IsModified { get; protected set; }

    /// <summary>Gets whether starting the edit is all there is to it, as for a bool.</summary>
    public virtual bool ConfirmsAtOnce => false;

    /// <summary>Gets the limits and the step of a number or a time.</summary>
    public virtual NumberRange Range => default;

    /// <summary>Adds a number of steps, which may be negative, to the marked digit, letter or name.</summary>
    public void Step(int count)
    {
        if (count != 0)
        {
            IsModified = true;
            Add(count);
        }
    }

    /// <summary>Moves the mark one place: -1 is left and 1 is right.</summary>
    public virtual void Move(int direction)
    {
    }

    public abstract void Format(MarkedText into, Typeface face, CultureInfo culture);

    protected abstract void Add(int count);
}

/// <inheritdoc/>
internal abstract class ValueEditor<T> : ValueEditor
{
    public abstract T Result { get; }

    public void Begin(T value, CultureInfo culture)
    {
        IsModified = ConfirmsAtOnce;
        Load(value, culture);
    }

    protected abstract void Load(T value, CultureInfo culture);
}

/// <summary>Steps through the members of an enum, stopping at the ends, or toggles a bool.</summary>
internal sealed class ChoiceEditor<T>(ChoiceText<T> choices, bool toggles) : ValueEditor<T>
{
    private int _index;

    public override bool ConfirmsAtOnce => toggles;

    public override T Result => choices.Values[_index];

    public override void Format(MarkedText into, Typeface face, CultureInfo culture) =>
        into.Set(choices.Names.For(culture)[_index].AsSpan());

    protected override void Load(T value, CultureInfo culture)
    {
        int index = Array.IndexOf(choices.Values, value);
        _index = toggles ? (index == 1 ? 0 : 1) : Math.Max(0, index);

        // A value with no name cannot be shown in the edit, so confirming gives the one that is shown.
        IsModified |= index < 0;
    }

    protected override void Add(int count) => _index = (int)Math.Max(0, Math.Min((long)_index + count, choices.Values.Length - 1));
}
