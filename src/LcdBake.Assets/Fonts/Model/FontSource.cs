using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>How much nearer or farther apart two neighbours are set. A negative amount moves the right one to the left.</summary>
internal readonly record struct KerningPair(int Left, int Right, int Amount);

/// <summary>A glyph under one of its names, or under the text of its ligature.</summary>
internal readonly record struct NamedGlyph(string Name, Func<Glyph?> Load);

/// <summary>A font at one size, by Unicode code point. It is kept between edits, so it must be safe to use from several threads.</summary>
internal abstract class FontSource(int ascent, int descent)
{
    public int Ascent { get; } = ascent;

    public int Descent { get; } = descent;

    /// <summary>Gets what the user should know about the file and its options.</summary>
    public IReadOnlyList<AssetWarning> Warnings { get; init; } = [];

    /// <summary>Gets a function that lists the glyphs which have names, also those without a code point.</summary>
    public Func<CancellationToken, IEnumerable<NamedGlyph>> Names { get; init; } = _ => [];

    /// <summary>The glyph that the font gives a code point, even a blank one, or null.</summary>
    /// <exception cref="AssetException">The glyph is read only now, and is damaged or too large.</exception>
    public abstract Glyph? Find(int codePoint);

    /// <summary>The form of a digit that the font offers for tables, or else its usual one.</summary>
    public virtual Glyph? FindTabular(int digit) => Find(digit);

    /// <summary>The pairs of the given code points that are kerned by at least a dot.</summary>
    public virtual IEnumerable<KerningPair> Kerning(IEnumerable<int> codePoints, CancellationToken cancellation) => [];

    /// <summary>The ascent and descent of a table of the given glyphs.</summary>
    public virtual (int Ascent, int Descent) Line(IEnumerable<KeyValuePair<int, Glyph>> glyphs) => (Ascent, Descent);
}
