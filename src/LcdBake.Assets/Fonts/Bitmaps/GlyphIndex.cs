using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>Glyphs that are decoded only when asked for, because a few bytes of a file can stand for many large bitmaps.</summary>
internal sealed class GlyphIndex(Charset charset)
{
    private readonly Dictionary<int, Func<Glyph>> _glyphs = [];

    /// <summary>Adds a glyph under the font's own code. Where a character has several, the first is kept.</summary>
    public void Add(int code, Func<Glyph> load)
    {
        foreach (int codePoint in charset.ToUnicode(code).Where(codePoint => !_glyphs.ContainsKey(codePoint)))
        {
            _glyphs.Add(codePoint, load);
        }
    }

    public BitmapFont ToFont(int ascent, int descent)
    {
        FontLimits.CheckLine(ascent, descent, null);
        return new BitmapFont(ascent, descent, null, Find);
    }

    /// <summary>Makes a font of a format that has no baseline. Each glyph fills the line, and its own top is ignored.</summary>
    public BitmapFont ToFontOfCells(int height)
    {
        FontLimits.CheckLine(height, 0, null);
        int ascent = Baseline.Find(character => Find(character)?.Dots, height, "HE1A");
        return new BitmapFont(ascent, height - ascent, null, code => Find(code) is { } glyph ? glyph with { Top = ascent } : null);
    }

    private Glyph? Find(int codePoint) => _glyphs.TryGetValue(codePoint, out Func<Glyph>? load) ? load() : null;
}
