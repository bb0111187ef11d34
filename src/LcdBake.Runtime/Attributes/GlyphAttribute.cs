namespace LcdBake;

/// <summary>Adds a character to the built-in font, or replaces one.</summary>
/// <remarks>In a display with no screens, <c>Initialize</c> loads the glyphs in order from code 0x80.</remarks>
/// <example>
/// <code>
/// [Lcd(240, 64), Glyph("⏚", "..#.. ..#.. ##### ..... .###. ..... ..#..")]
/// public partial class Meter;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class GlyphAttribute : Attribute
{
    /// <summary>Draws a character.</summary>
    /// <param name="character">The character that the glyph stands for.</param>
    /// <param name="art">Up to eight rows of <c>#</c> and <c>.</c>, separated by white space; it sits at the top right of the cell, as ROM
    /// glyphs do.</param>
    public GlyphAttribute(string character, string art)
    {
        Character = character;
        Art = art;
    }

    /// <summary>Gets the character that the glyph stands for.</summary>
    public string Character { get; }

    /// <summary>
    /// Gets up to eight rows of <c>#</c> and <c>.</c>, separated by white space; it sits at the top right of the cell, as ROM glyphs do.
    /// </summary>
    public string Art { get; }
}
