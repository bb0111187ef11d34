using System.Globalization;
using LcdBake.CompilerServices;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>What an element's looks depend on besides its own value.</summary>
internal sealed class PaintContext(LcdPanel panel, CellGlyph[] glyphs)
{
    private readonly Dictionary<BakedFont, BakedTypeface> _faces = [];

    public CellTypeface CellFace { get; } = new(panel, glyphs);

    public CultureInfo Culture { get; set; } = CultureInfo.InvariantCulture;

    /// <summary>The typeface of a font; for none, the built-in font on the cell grid.</summary>
    public Typeface Face(BakedFont? font) =>
        font is null ? CellFace
        : _faces.TryGetValue(font, out BakedTypeface? face) ? face
        : _faces[font] = new BakedTypeface(font);

    public TextBlock Block(TextBox box) => new(box, Face(box.Font));
}
