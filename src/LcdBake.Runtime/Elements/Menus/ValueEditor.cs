using System.Globalization;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>Holds a value while keys change it.</summary>
internal abstract class ValueEditor
{
    /// <summary>Gets whether a key has changed the value since the edit began.</summary>
    public bool IsModified { get; protected set; }

    /// <summary>Gets whether the last input was a typed character.</summary>
    public bool IsTyping { get; private set; }

    /// <summary>Gets whether one knob does the edit, so that there are no keys to move the mark.</summary>
    public bool IsKnob { get; private set; }

    /// <summary>Gets whether starting the edit is all there is to it, as for a bool.</summary>
    public virtual bool ConfirmsAtOnce => false;

    /// <summary>Gets whether there is anything to choose from.</summary>
    public virtual bool CanBegin => true;

    /// <summary>Gets whether a text that is too wide may be cut. Otherwise it shows as <c>#</c>s.</summary>
    public virtual bool CutsText => false;

    /// <summary>Gets the limits and the step of a number or a time.</summary>
    public virtual NumberRange Range => default;

    /// <summary>Gets the steps from the lowest value to the highest at the mark, which a fast turn takes a share of.</summary>
    public abstract ulong StepsInRange { get; }

    /// <summary>Adds a number of steps, which may be negative, to the marked digit, letter or name.</summary>
    public void Step(decimal count)
    {
        (IsModified, IsTyping) = (true, false);
        Add(count);
    }

    /// <summary>Moves the mark one place: -1 is left and 1 is right.</summary>
    public void Move(int direction)
    {
        IsTyping = false;
        MoveMark(direction);
    }

    /// <summary>Does what a push of the knob does before the last letter or unit. Returns false if the push confirms.</summary>
    public virtual bool MoveToNextPart() => false;

    /// <summary>Whether a character of a keypad means anything for this value.</summary>
    public virtual bool Accepts(char character) => false;

    /// <summary>Takes a character that it <see cref="Accepts"/>. The first of a run replaces the value.</summary>
    public void TypeCharacter(char character)
    {
        Append(character, isFirst: !IsTyping);
        IsModified = IsTyping = true;
    }

    public abstract void Format(MarkedText into, Typeface face, CultureInfo culture);

    protected void Reset(bool isKnob) => (IsModified, IsTyping, IsKnob) = (ConfirmsAtOnce, false, isKnob);

    protected abstract void Add(decimal count);

    protected virtual void MoveMark(int direction)
    {
    }

    protected virtual void Append(char character, bool isFirst)
    {
    }
}

/// <inheritdoc/>
internal abstract class ValueEditor<T> : ValueEditor
{
    public abstract T Result { get; }

    public void Begin(T value, CultureInfo culture, bool isKnob)
    {
        Reset(isKnob);
        Load(value, culture);
    }

    protected abstract void Load(T value, CultureInfo culture);
}

/// <summary>Steps through the members of an enum, stopping at the ends, or toggles a bool.</summary>
internal sealed class ChoiceEditor<T>(ChoiceText<T> choices, bool toggles) : ValueEditor<T>
{
    private int _index;

    public override bool ConfirmsAtOnce => toggles;

    public override ulong StepsInRange => (ulong)choices.Values.Length - 1;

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

    protected override void Add(decimal count) => _index = (int)Math.Max(0, Math.Min(_index + count, choices.Values.Length - 1));
}
