using System.Globalization;

namespace LcdBake.Painting;

/// <summary>What an element's appearance depends on besides its own value.</summary>
internal sealed class PaintContext(Viewport viewport, CustomGlyph[] glyphs)
{
    private const long BlinkPhaseTicks = 500 * TimeSpan.TicksPerMillisecond;

    private readonly Dictionary<BakedFont, BakedTypeface> _faces = [];

    public Viewport Viewport => viewport;

    public CellTypeface CellFace { get; } = new(viewport.Panel, glyphs);

    /// <summary>Gets the built-in font as it is drawn in a highlight that is one cell high.</summary>
    public CellTypeface CompactCellFace { get; } = new(viewport.Panel, glyphs, compact: true);

    public CultureInfo Culture { get; set; } = CultureInfo.InvariantCulture;

    /// <summary>Gets or sets the time on the display's clock, in ticks.</summary>
    public long Now { get; set; }

    /// <summary>Gets whether something that blinks by the clock can be seen now.</summary>
    public bool IsBlinkOn => Now / BlinkPhaseTicks % 2 == 0;

    /// <summary>Gets the time at which <see cref="IsBlinkOn"/> changes next.</summary>
    public long NextBlink => ((Now / BlinkPhaseTicks) + 1) * BlinkPhaseTicks;

    /// <summary>The typeface of a font; for none, the built-in font.</summary>
    public Typeface Face(BakedFont? font) =>
        font is null ? CellFace
        : _faces.TryGetValue(font, out BakedTypeface? face) ? face
        : _faces[font] = new BakedTypeface(font);

    public TextBlock Block(TextRegion region) => new(region, Face(region.Font));
}
