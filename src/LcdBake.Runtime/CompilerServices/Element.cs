using System.ComponentModel;
using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.CompilerServices;

/// <summary>Something on a screen. For generated code, which makes one with <see cref="Elements"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Element
{
    private protected Element()
    {
    }

    /// <summary>Gets the texts that the element can show, in each language.</summary>
    internal virtual Translation[] Translations => [];

    /// <summary>Paints the element over what the scene holds.</summary>
    internal abstract void Paint(Scene scene, PaintContext context);

    /// <summary>The area whose cells blink, if any.</summary>
    internal virtual Rect BlinkArea(PaintContext context) => default;
}
