using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>A font at one size, by Unicode code point. It is kept between edits, so it must be safe to use from several threads.</summary>
internal abstract class FontSource(int ascent, int descent)
{
    public int Ascent { get; } = ascent;

    public int Descent { get; } = descent;

    /// <summary>The glyph that the font gives a code point, even a blank one, or null.</summary>
    /// <exception cref="AssetException">The glyph is read only now, and is damaged or too large.</exception>
    public abstract Glyph? Find(int codePoint);
}
