using System.ComponentModel;
using LcdBake.Elements;
using LcdBake.Elements.Menus;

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
        set => Source.Value = value;
    }

    internal ValueElement<T> Source { get; }

    /// <summary>Gives a menu item the code to run when an edit is confirmed.</summary>
    public Element OnConfirmed(Action<T> callback)
    {
        ((ValueRow<T>)Source).Confirmed = callback;
        return this;
    }
}

internal sealed class FixedHandle(ScreenElement model) : Element(model);

internal sealed class LiveHandle<T>(ValueElement<T> model) : LiveElement<T>(model);
