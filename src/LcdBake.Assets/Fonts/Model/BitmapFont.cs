namespace LcdBake.Assets.Fonts.Model;

/// <summary>A font that was drawn dot by dot.</summary>
/// <param name="ascent">The dots above the baseline.</param>
/// <param name="descent">The dots below it.</param>
/// <param name="size">The size that the file states, if it states one.</param>
/// <param name="find">Looks up a code point.</param>
internal sealed class BitmapFont(int ascent, int descent, int? size, Func<int, Glyph?> find) : FontSource(ascent, descent)
{
    public override Glyph? Find(int codePoint) => find(codePoint);

    /// <summary>Refuses the options of outline fonts. A size is not needed, but the font's own is accepted.</summary>
    public BitmapFont Check(FontOptions options) => options switch
    {
        { Size: { } asked } when asked != size && asked != Ascent + Descent => throw FontFaults.BadOption(
            nameof(options.Size),
            $"Size is {asked}, but this is a bitmap font of size {size ?? (Ascent + Descent)}; leave Size out, and enlarge it with Scale"),
        { Weight: not null } => throw FontFaults.BadOption(
            nameof(options.Weight), $"Weight is for variable fonts, and this is a bitmap font; use the file for that weight"),
        { Face: not (null or "0") } => throw FontFaults.BadOption(
            nameof(options.Face), $"Face is for collections, and this file holds one bitmap font; leave it out"),
        _ => this,
    };
}
