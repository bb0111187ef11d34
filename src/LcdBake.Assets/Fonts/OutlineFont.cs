using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Layout;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Assets.Fonts.Variations;

namespace LcdBake.Assets.Fonts;

/// <summary>A scalable font at one size and weight.</summary>
internal sealed class OutlineFont(SfntFile file, Instance? instance, FaceMetrics metrics, CharacterMap characters, GlyphRenderer glyphs)
    : FontSource(metrics.Ascent, metrics.Descent)
{
    private readonly Lazy<int[]> _tabularDigits =
        new(() => Substitutions.Apply(file, "tnum", [.. "0123456789".Select(digit => characters.Find(digit))]));

    public override Glyph? Find(int codePoint) => Render(codePoint, characters.Find(codePoint));

    public override Glyph? FindTabular(int digit) => Render(digit, _tabularDigits.Value[digit - '0']);

    public override IEnumerable<KerningPair> Kerning(IEnumerable<int> codePoints, CancellationToken cancellation)
    {
        ILookup<int, int> byGlyph = codePoints.ToLookup(characters.Find);
        HashSet<int> numbers = [.. byGlyph.Select(group => group.Key)];
        return
            from pair in PairPositioning.Read(file, instance, numbers, cancellation) ?? KernTable.Read(file, numbers)
            let dots = Fixed.MultiplyDivide(pair.Amount, metrics.Size, metrics.UnitsPerEm)
            where dots != 0
            from left in byGlyph[pair.Left]
            from right in byGlyph[pair.Right]
            select new KerningPair(left, right, dots);
    }

    private Glyph? Render(int codePoint, int glyph)
    {
        try
        {
            return glyph > 0 ? glyphs.Render(glyph) : null;
        }
        catch (AssetException fault)
        {
            throw new AssetException(fault.Code, $"{CharacterNames.Describe(codePoint)} cannot be baked: {fault.Message}", fault.Argument);
        }
    }
}
