using System.ComponentModel;
using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.CompilerServices;

/// <summary>Where and how an element shows its text. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TextBox(int x, int y, int width, int height)
{
    /// <summary>Gets the font, or null for the built-in font.</summary>
    public BakedFont? Font { get; init; }

    /// <summary>Gets where each line sits in the box.</summary>
    public TextAlign Align { get; init; }

    /// <summary>Gets whether the text is light on a dark box.</summary>
    public bool Invert { get; init; }

    /// <summary>Gets whether the text blinks.</summary>
    public bool Blink { get; init; }

    /// <summary>Gets whether only the text's own width is inverted or blinks, and not the width of the box.</summary>
    public bool HugsText { get; init; }

    /// <summary>Gets whether lines break only at line breaks.</summary>
    public bool NoWrap { get; init; }

    /// <summary>Gets whether a line that is too long scrolls.</summary>
    public bool Scrolls { get; init; }

    /// <summary>Gets the rows of dots above the box that a field's tall glyphs can reach.</summary>
    public int InkAbove { get; init; }

    /// <summary>Gets the rows of dots below the box that they can reach.</summary>
    public int InkBelow { get; init; }

    /// <summary>Gets the columns of dots left of the box that a field's leaning glyphs can reach.</summary>
    public int InkLeft { get; init; }

    /// <summary>Gets the columns of dots right of the box that they can reach.</summary>
    public int InkRight { get; init; }

    /// <summary>Gets the dots between the box and its text.</summary>
    public int Padding { get; init; }

    /// <summary>Gets a marquee's step, with 0 dots for a cell, and its extra steps of rest; null for the default.</summary>
    public (int Dots, int Milliseconds, int RestSteps)? Pace { get; init; }

    internal TextRegion Region => new(new Rect(x, y, width, height), Font, Align, Invert, HugsText, NoWrap, Scrolls)
    {
        Overhang = (InkAbove, InkBelow),
        SideOverhang = (InkLeft, InkRight),
        Padding = Padding,
        Pace = Pace is var (dots, milliseconds, rest) ? new MarqueePace(dots, milliseconds, rest) : MarqueePace.Default,
    };
}
