using System.ComponentModel;
using LcdBake.Elements;
using LcdBake.Elements.Menus;
using LcdBake.Settings;

namespace LcdBake.CompilerServices;

/// <summary>A handle to an element that changes at run time. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class LiveElement : Element
{
    private protected LiveElement(ValueElement model)
        : base(model)
    {
    }
}

/// <summary>A handle to an element and the value of the property behind it. For generated code.</summary>
/// <typeparam name="T">The type of the property.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class LiveElement<T> : LiveElement
{
    private protected LiveElement(ValueElement<T> model)
        : base(model) => Source = model;

    /// <summary>Gets or sets the value, from any thread.</summary>
    public T Value
    {
        get => Source.Value;
        set
        {
            Source.Value = value;
            Source.Assigned?.Invoke();
        }
    }

    internal ValueElement<T> Source { get; }

    private ValueControl Control => ((IEditable)Source).Control;

    /// <summary>Gives a menu item or an editable field the code to run when input has changed it.</summary>
    public Element OnConfirmed(Action<T> callback)
    {
        ((ValueControl<T>)Control).Changed = callback;
        return this;
    }

    /// <summary>The condition that it has a value.</summary>
    public Comparison Is(T value) => new(new ElementCondition<T>(Source, value, holdsIfEqual: true));

    /// <summary>The condition that it has any other value.</summary>
    public Comparison IsNot(T value) => new(new ElementCondition<T>(Source, value, holdsIfEqual: false));

    /// <summary>Applies <see cref="MenuItemAttribute.Default"/>, before the value is made a setting.</summary>
    public LiveElement<T> StartsAs(T value)
    {
        Source.Value = value;
        return this;
    }

    /// <summary>Applies <see cref="MenuItemAttribute.Immediate"/>.</summary>
    public LiveElement<T> Immediate()
    {
        Control.IsImmediate = true;
        return this;
    }

    /// <summary>Applies <see cref="MenuItemAttribute.ReadOnly"/>.</summary>
    public LiveElement<T> ReadOnly()
    {
        Control.IsReadOnly = true;
        return this;
    }

    /// <summary>Makes a number, a bool or a duration a setting.</summary>
    public LiveElement<T> SavedAsNumber(
        string name, decimal min, decimal max, bool wholeNumbers, Func<T, decimal?> toDecimal, Func<decimal, T> fromDecimal) =>
        Saved(name, new NumberCodec<T>(min, max, wholeNumbers, toDecimal, fromDecimal));

    /// <summary>Makes an enum a setting.</summary>
    public LiveElement<T> SavedAsMember(string name, T[] values, string[] names, bool flags) =>
        Saved(name, new MemberCodec<T>(values, names, flags));

    /// <summary>Makes a string a setting.</summary>
    public LiveElement<T> SavedAsText(string name, int maxLength) => Saved(name, (SettingCodec<T>)(object)new TextCodec(maxLength));

    /// <summary>Makes a date or a time of day a setting.</summary>
    public LiveElement<T> SavedAsMoment(string name, Func<T, DateTimeOffset> toMoment, Func<DateTimeOffset, T> fromMoment) =>
        Saved(name, new MomentCodec<T>(toMoment, fromMoment));

    /// <summary>Makes the index of an <see cref="LcdChoice"/> a setting.</summary>
    public LiveElement<T> SavedAsIndex(string name, int max)
    {
        var choice = (LcdChoice)(object)Source.Value!;
        var codec = new NumberCodec<int>(0, max, isWhole: true, index => index, index => (int)index);
        Source.Setting = new Setting<int>(name, codec, () => choice.WantedIndex, index => choice.SelectedIndex = index);
        return this;
    }

    private LiveElement<T> Saved(string name, SettingCodec<T> codec)
    {
        Source.Setting = new Setting<T>(name, codec, () => Source.Value, value => Source.Value = value);
        return this;
    }
}

internal sealed class FixedHandle(ScreenElement model) : Element(model);

internal sealed class LiveHandle<T>(ValueElement<T> model) : LiveElement<T>(model);
