using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>A character's dots, and where they go.</summary>
/// <param name="Advance">How far it moves the pen.</param>
/// <param name="Left">From the pen to the bitmap's left edge; negative for an overhang.</param>
/// <param name="Top">From the baseline up to the bitmap's top edge.</param>
/// <param name="Dots">The bitmap. It may have blank margins, and its padding bits must be clear.</param>
internal sealed record Glyph(int Advance, int Left, int Top, Bitmap Dots)
{
    public bool IsBlank => Array.TrueForAll(Dots.Bits, bits => bits == 0);
}
