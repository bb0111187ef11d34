using System.ComponentModel;
using LcdBake.Drawing;

namespace LcdBake.CompilerServices;

/// <summary>Where and how a label or field shows its text. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TextBox(int x, int y, int width, int height)
{
    /// <summary>Gets the font, or null for the built-in font on the cell grid.</summary>
    public BakedFont? Font { get; init; }

    /// <summary>Gets where each line sits in the box.</summary>
    public TextAlign Align { get; init; }

    /// <summary>Gets whether the text is light on a dark box.</summary>
    public bool Invert { get; init; }

    /// <summary>Gets whether the chip blinks the text.</summary>
    public bool Blink { get; init; }

    /// <summary>Gets whether only the text's own width is inverted or blinks, and not the width of the box.</summary>
    public bool HugsText { get; init; }

    internal Rect Area { get; } = new(x, y, width, height);
}
