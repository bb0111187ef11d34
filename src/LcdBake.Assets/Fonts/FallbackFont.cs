using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts;

/// <summary>A font that takes the characters which it lacks from others, on the same baseline.</summary>
internal sealed class FallbackFont : FontSource
{
    private readonly List<Member> _members;

    private FallbackFont(List<Member> members)
        : base(members[0].Font.Ascent * members[0].Scale, members[0].Font.Descent * members[0].Scale) => _members = members;

    /// <summary>Joins fonts, each with its <c>Scale</c>. A table has one scale, so that is what the scales have in common.</summary>
    public static (FontSource Font, int Scale) Join(IReadOnlyList<(FontSource Font, int Scale)> fonts)
    {
        if (fonts.Count == 1)
        {
            return fonts[0];
        }

        int common = Enumerable.Range(1, FontLimits.Scale).Last(factor => fonts.All(font => font.Scale % factor == 0));
        List<Member> members = [.. fonts.Select(font => new Member(font.Font, font.Scale / common, new BlankGlyphs(font.Font)))];
        return (new FallbackFont(members) { Warnings = fonts[0].Font.Warnings }, common);
    }

    public override Glyph? Find(int codePoint) => Owner(codePoint) is { } owner ? owner.Font.Find(codePoint)?.Enlarged(owner.Scale) : null;

    public override Glyph? FindTabular(int digit) =>
        Owner(digit) is { } owner ? owner.Font.FindTabular(digit)?.Enlarged(owner.Scale) : null;

    public override IEnumerable<KerningPair> Kerning(IEnumerable<int> codePoints, CancellationToken cancellation) =>
        from owned in codePoints.GroupBy(Owner)
        from pair in owned.Key!.Font.Kerning(owned, cancellation)
        select pair with { Amount = pair.Amount * owned.Key!.Scale };

    /// <summary>The first font's line, enlarged only as far as the borrowed glyphs need.</summary>
    public override (int Ascent, int Descent) Line(IEnumerable<KeyValuePair<int, Glyph>> glyphs)
    {
        (int ascent, int descent) = Glyph.InkExtent(glyphs.Where(pair => Owner(pair.Key) != _members[0]).Select(pair => pair.Value));
        return (Math.Max(Ascent, ascent), Math.Max(Descent, descent));
    }

    private Member? Owner(int codePoint) =>
        _members.Find(member => member.Font.Find(codePoint) is { } glyph && member.Blanks.Shows(codePoint, glyph))
        ?? _members.Find(member => member.Font.Find(codePoint) is not null);

    private sealed record Member(FontSource Font, int Scale, BlankGlyphs Blanks);
}
