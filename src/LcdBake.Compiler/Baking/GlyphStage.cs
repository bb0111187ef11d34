using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Compiler.Baking;

/// <summary>From <c>[Glyph]</c> art to cells.</summary>
internal static class GlyphStage
{
    /// <summary>
    /// The glyphs in order. One whose art is wrong is kept as a blank, so that labels which use it raise no second error.
    /// </summary>
    public static EquatableArray<CustomGlyph> Bake(IEnumerable<GlyphDeclaration> declarations, int cellWidth, List<Fault> faults)
    {
        List<CustomGlyph> glyphs = [];
        Dictionary<int, Site> seen = [];
        foreach (GlyphDeclaration glyph in declarations)
        {
            Site character = glyph.Site.At("character");
            if (CharacterSet.CodePointsOf(CodePoints.Compose(glyph.Character)).ToArray() is not [var codePoint]
                || codePoint == '\n' || CodePoints.IsInvisible(codePoint))
            {
                faults.Add(new Fault(FaultCode.BadAssetOption, character,
                    $"A glyph stands for one visible character, and {Quote.Of(glyph.Character)} is not one"));
            }
            else if (seen.TryGetValue(codePoint, out Site first))
            {
                faults.Add(new Fault(
                    FaultCode.BadAssetOption, character, $"{CharacterNames.Describe(codePoint)} has two glyphs; remove one", first));
            }
            else
            {
                if (!GlyphArt.TryParse(glyph.Art, cellWidth, out ulong dots, out string? problem))
                {
                    faults.Add(new Fault(
                        FaultCode.BadAssetOption, glyph.Site.At("art"), $"Glyph {CharacterNames.Describe(codePoint)}: {problem}"));
                }

                seen.Add(codePoint, character);
                glyphs.Add(new CustomGlyph(codePoint, dots));
            }
        }

        return [.. glyphs];
    }
}
