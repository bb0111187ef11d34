namespace LcdBake.Assets.Fonts.Model;

/// <summary>A font that was drawn dot by dot.</summary>
/// <param name="ascent">The dots above the baseline.</param>
/// <param name="descent">The dots below it.</param>
/// <param name="size">The size that the file states, if it states one.</param>
/// <param name="find">Looks up a code point.</param>
internal sealed class BitmapFont(int ascent, int descent, int? size, Func<int, Glyph?> find) : FontSource(ascent, descent)
{
    public override Glyph? Find(int codePoint) => find(codePoint);

    /// <summary>A size is not needed, but the font's own is let through.</summary>
    public BitmapFont CheckSize(int? asked) => asked is null || asked == size || asked == Ascent + Descent
        ? this
        : throw FontFaults.BadOption(
            "Size",
            $"Size is {asked}, but this is a bitmap font of size {size ?? (Ascent + Descent)}; leave Size out, and enlarge it with Scale");
}
