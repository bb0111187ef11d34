using System.ComponentModel;
using LcdBake.Elements;

namespace LcdBake.CompilerServices;

/// <summary>A handle to something on a screen. For generated code, which makes one with <see cref="Elements"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Element
{
    private protected Element(ScreenElement model) => Model = model;

    internal ScreenElement Model { get; }

    /// <summary>Gives the element the name of its member, for the preview and the export.</summary>
    public Element Named(string name)
    {
        Model.Name = name;
        return this;
    }

    /// <summary>Applies <see cref="ElementAttribute.VisibleWhen"/>. An opaque element clears its box first.</summary>
    public Element VisibleWhen(Comparison condition, bool opaque)
    {
        (Model.VisibleWhen, Model.IsOpaque) = (condition.Model, opaque);
        return this;
    }

    /// <summary>Applies <see cref="ElementAttribute.InvertWhen"/>.</summary>
    public Element InvertWhen(Comparison condition)
    {
        Model.InvertWhen = condition.Model;
        return this;
    }

    /// <summary>Applies <see cref="ElementAttribute.BlinkWhen"/>. The chip can blink an element that has its cells to itself.</summary>
    public Element BlinkWhen(Comparison condition, bool ownsCells)
    {
        (Model.BlinkWhen, Model.CanBlinkByChip) = (condition.Model, ownsCells);
        return this;
    }

    /// <summary>Applies <see cref="MenuItemAttribute.EnabledWhen"/>.</summary>
    public Element EnabledWhen(Comparison condition)
    {
        Model.EnabledWhen = condition.Model;
        return this;
    }

    /// <summary>The same for a bool that is true, as version 0.2 of the generator calls it.</summary>
    public Element VisibleWhen(LiveElement<bool> condition, bool opaque) => VisibleWhen(condition.Is(true), opaque);

    /// <inheritdoc cref="VisibleWhen(LiveElement{bool}, bool)"/>
    public Element InvertWhen(LiveElement<bool> condition) => InvertWhen(condition.Is(true));

    /// <inheritdoc cref="VisibleWhen(LiveElement{bool}, bool)"/>
    public Element BlinkWhen(LiveElement<bool> condition, bool ownsCells) => BlinkWhen(condition.Is(true), ownsCells);
}
