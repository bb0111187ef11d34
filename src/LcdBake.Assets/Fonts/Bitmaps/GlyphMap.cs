using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>The glyphs of an X11 font, added under the font's own codes and found by Unicode's.</summary>
internal sealed class GlyphMap(Charset charset)
{
    private readonly Dictionary<int, Glyph> _glyphs = [];

    /// <summary>Where a character has several glyphs, the first with ink is kept.</summary>
    public void Add(int code, Glyph glyph)
    {
        foreach (int codePoint in charset.ToUnicode(code))
        {
            if (Find(codePoint) is null or { IsBlank: true })
            {
                _glyphs[codePoint] = glyph;
            }
        }
    }

    /// <summary>Makes the font. Icon fonts often state no height, or zero, and then the line is what the ink takes.</summary>
    public BitmapFont ToFont(int ascent, int descent, int? size, Func<IEnumerable<NamedGlyph>> names)
    {
        if ((long)ascent + descent <= 0)
        {
            (ascent, descent) = Glyph.InkExtent(_glyphs.Count > 0 ? _glyphs.Values : names().Select(named => named.Load()!));
        }

        FontLimits.CheckLine(ascent, descent, size);
        return new BitmapFont(ascent, descent, size, Find) { Names = _ => names() };
    }

    private Glyph? Find(int codePoint) => _glyphs.TryGetValue(codePoint, out Glyph? glyph) ? glyph : null;
}
