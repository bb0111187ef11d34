using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Assets.Fonts.Variations;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>The quadratic outlines in a font's <c>glyf</c> table.</summary>
internal sealed class TrueTypeOutlines : IOutlineSource
{
    private readonly ByteReader _glyphs;
    private readonly ByteReader _places;
    private readonly bool _hasLongPlaces;
    private readonly FaceMetrics _metrics;
    private readonly HintProgram? _program;
    private readonly GlyphVariations? _variations;

    public TrueTypeOutlines(SfntFile file, FaceMetrics metrics, Instance? instance)
    {
        (_glyphs, _places, _metrics) = (file.Table("glyf"), file.Table("loca"), metrics);
        _hasLongPlaces = file.Table("head").At(50).UInt16() != 0;
        _program = HintProgram.Prepare(file, metrics, instance);
        _variations = instance is not null && file.Find("gvar") is { } table ? new GlyphVariations(table, instance) : null;
    }

    /// <summary>To please Windows, bitmap fonts often carry a token <c>glyf</c> table, too small to outline each glyph.</summary>
    public static bool HasRealOutlines(SfntFile file, int glyphCount) => file.Table("glyf").Length > Math.Max(4 * glyphCount, 128);

    public Outline Load(int glyph) => new GlyphLoader(Data, _metrics, _variations, null).Load(glyph);

    public Outline? LoadHinted(int glyph)
    {
        try
        {
            return _program is null ? null : new GlyphLoader(Data, _metrics, _variations, _program).Load(glyph);
        }
        catch (HintException)
        {
            return null;
        }
    }

    private ByteReader Data(int glyph)
    {
        ByteReader place = _places.At(glyph * (_hasLongPlaces ? 4 : 2));
        (long start, long end) = _hasLongPlaces ? (place.UInt32(), place.UInt32()) : (2 * place.UInt16(), 2 * place.UInt16());
        return _glyphs.Slice(start, Math.Min(end, _glyphs.Length) - start);
    }
}
