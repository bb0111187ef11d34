using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>The part of TrueType's graphics state that the font's preparation hands on to each glyph.</summary>
internal struct GraphicsState()
{
    public int MinimumDistance { get; set; } = Fixed.Dot;

    public int ControlValueCutIn { get; set; } = Fixed.Dot * 17 / 16;

    public int SingleWidth { get; set; }

    public int SingleWidthCutIn { get; set; }

    public int DeltaBase { get; set; } = 9;

    public int DeltaShift { get; set; } = 3;

    public bool AutoFlip { get; set; } = true;

    /// <summary>Gets or sets whether the font wants no instructions run at this size.</summary>
    public bool InhibitsHinting { get; set; }

    /// <summary>Gets or sets whether glyphs are to start from the default state after all.</summary>
    public bool IsDiscarded { get; set; }
}
