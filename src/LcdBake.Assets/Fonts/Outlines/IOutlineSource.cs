namespace LcdBake.Assets.Fonts.Outlines;

/// <summary>The outlines of a font at one size. Every call returns a new outline, and calls may come from several threads.</summary>
internal interface IOutlineSource
{
    /// <summary>The glyph as it was drawn, only scaled.</summary>
    Outline Load(int glyph);

    /// <summary>The glyph as the font's own program fits it to the grid, or null where there is no program that works.</summary>
    Outline? LoadHinted(int glyph);
}
