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

    public Glyph? Find(int codePoint) => _glyphs.TryGetValue(codePoint, out Glyph? glyph) ? glyph : null;
}
