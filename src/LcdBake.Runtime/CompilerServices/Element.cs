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
    public Element VisibleWhen(LiveElement<bool> condition, bool opaque)
    {
        (Model.VisibleWhen, Model.IsOpaque) = (condition.Source, opaque);
        return this;
    }

    /// <summary>Applies <see cref="ElementAttribute.InvertWhen"/>.</summary>
    public Element InvertWhen(LiveElement<bool> condition)
    {
        Model.InvertWhen = condition.Source;
        return this;
    }

    /// <summary>Applies <see cref="ElementAttribute.BlinkWhen"/>. The chip can blink an element that has its cells to itself.</summary>
    public Element BlinkWhen(LiveElement<bool> condition, bool ownsCells)
    {
        (Model.BlinkWhen, Model.CanBlinkByChip) = (condition.Source, ownsCells);
        return this;
    }
}
