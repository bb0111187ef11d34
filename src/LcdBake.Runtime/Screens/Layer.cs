using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Screens;

internal enum LayerKind
{
    Screen,
    Part,
    Popup,
}

/// <summary>A screen, a part or a pop-up: an ordered stack of elements. Tools read a display through this model.</summary>
internal sealed class Layer
{
    /// <summary>Creates a layer.</summary>
    /// <param name="kind">What it is.</param>
    /// <param name="owner">The instance of the user's class.</param>
    /// <param name="elements">Its own elements, from the bottom up.</param>
    /// <param name="chipLayers">The chip's layers that show it, if it is a screen.</param>
    /// <param name="viewport">The drawing coordinates.</param>
    /// <param name="findPart">Finds a part by its class.</param>
    public Layer(
        LayerKind kind, object owner, ScreenElement[] elements, ChipLayers chipLayers, Viewport viewport, Func<Type, Layer> findPart)
    {
        (Kind, Owner, Elements) = (kind, owner, elements);
        Stack = [.. elements.SelectMany(element => element is IncludeElement include ? findPart(include.Part).Stack : [element])];
        Area = elements is [WindowElement window, ..] ? window.Area : viewport.Bounds;
        Timeout = (elements.FirstOrDefault() as WindowElement)?.Timeout;
        Focus = new FocusChain(Stack);
        Scroller = Array.Find(Stack, element => element.ScrollsPanel(viewport));
        Traits = new ScreenTraits(chipLayers, scrolls: Scroller is not null);
    }

    public LayerKind Kind { get; }

    public object Owner { get; }

    /// <summary>Gets its own elements.</summary>
    public ScreenElement[] Elements { get; }

    /// <summary>Gets its own elements and those of the parts that it includes, in the order in which they are painted.</summary>
    public ScreenElement[] Stack { get; }

    /// <summary>Gets its own elements and their children.</summary>
    public IEnumerable<ScreenElement> AllElements => Elements.SelectMany(element => element.Children.Prepend(element));

    /// <summary>Gets the area that its elements are clipped to.</summary>
    public Rect Area { get; }

    public ScreenTraits Traits { get; }

    /// <summary>Gets the element whose scrolling moves most of the picture.</summary>
    public ScreenElement? Scroller { get; }

    /// <summary>Gets or sets how far that element had scrolled when the screen was last painted.</summary>
    public long Scrolled { get; set; }

    public FocusChain Focus { get; }

    /// <summary>Gets the milliseconds for which a pop-up stays open; null if it stays until it is closed.</summary>
    public int? Timeout { get; }

    /// <summary>Gets or sets the time in milliseconds at which an open pop-up closes.</summary>
    public long ClosesAt { get; set; }
}
