using System.ComponentModel;
using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.CompilerServices;

/// <summary>An element that changes at run time. It has an area to itself, and never paints outside it. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class LiveElement : Element
{
    private protected LiveElement(Rect area) => Area = area;

    internal Rect Area { get; }

    /// <summary>Gets whether the element may hide part of a fixed character beneath it.</summary>
    internal virtual bool CoversText => true;

    /// <summary>Whether the element tends to show the same cells again, so that tiles pay.</summary>
    internal virtual bool RepeatsCells(LcdPanel panel) => true;

    /// <summary>Returns the part of <see cref="Area"/> that changed since the last call.</summary>
    internal abstract Rect TakeChanges();

    /// <summary>Paints at least <paramref name="part"/> of the element, over the screen's fixed content.</summary>
    internal abstract void Paint(Scene scene, PaintContext context, Rect part);

    internal sealed override void Paint(Scene scene, PaintContext context) => Paint(scene, context, Area);
}
