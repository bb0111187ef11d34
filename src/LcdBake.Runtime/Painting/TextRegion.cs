using LcdBake.Drawing;

namespace LcdBake.Painting;

/// <summary>Where and how text is shown.</summary>
/// <param name="Area">The box.</param>
/// <param name="Font">The font, or null for the built-in font.</param>
/// <param name="Align">Where each line sits in the box.</param>
/// <param name="Invert">Whether the text is light on a dark box.</param>
/// <param name="HugsText">Whether only the text's own width is inverted or blinks, and not the width of the box.</param>
/// <param name="NoWrap">Whether lines break only at line breaks.</param>
/// <param name="Scrolls">Whether a line that is too long scrolls as a marquee. Such text is not wrapped.</param>
internal readonly record struct TextRegion(
    Rect Area,
    BakedFont? Font = null,
    TextAlign Align = TextAlign.Left,
    bool Invert = false,
    bool HugsText = false,
    bool NoWrap = false,
    bool Scrolls = false)
{
    /// <summary>Gets the rows of dots above and below the box that a field's tall glyphs can reach.</summary>
    public (int Above, int Below) Overhang { get; init; }

    /// <summary>Gets the columns of dots beside the box that a field's leaning glyphs can reach.</summary>
    public (int Left, int Right) SideOverhang { get; init; }

    /// <summary>Gets the dots between the box and its text, on each side.</summary>
    public int Padding { get; init; }

    public MarqueePace Pace { get => field ?? MarqueePace.Default; init; }

    /// <summary>Gets the box without its padding.</summary>
    public Rect TextArea => Area.Inflate(-Padding);

    /// <summary>Gets the box with its overhang.</summary>
    public Rect Reach => new(
        Area.X - SideOverhang.Left,
        Area.Y - Overhang.Above,
        SideOverhang.Left + Area.Width + SideOverhang.Right,
        Overhang.Above + Area.Height + Overhang.Below);
}
