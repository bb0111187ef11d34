using System.Globalization;
using LcdBake.Assets.Faults;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>
/// Tells the blank glyphs that a font means from those that only fill its gaps. A seven-segment font has a digit-wide blank at
/// <c>!</c>, while many bitmap fonts have a blank for every character that was never drawn.
/// </summary>
internal sealed class BlankGlyphs(FontSource font)
{
    private bool? _fillsGaps;

    public static bool IsLetter(int codePoint) => Category(codePoint) <= UnicodeCategory.OtherLetter && !IsSpace(codePoint);

    /// <summary>Whether a glyph shows its character: it has ink, or it is meant to be blank.</summary>
    public bool Shows(int codePoint, Glyph glyph) =>
        !glyph.IsBlank || IsSpace(codePoint) || !(IsLetter(codePoint) || HasSubstitute(codePoint) || (_fillsGaps ??= HasBlankLetters()));

    private static bool IsSpace(int codePoint) =>
        codePoint is 0x2800 or 0x3164 or 0xFFA0 || Category(codePoint) == UnicodeCategory.SpaceSeparator;

    /// <summary>The runtime draws something else for these when a table lacks them, which is better than nothing.</summary>
    private static bool HasSubstitute(int codePoint) =>
        codePoint is '…' or CodePoints.Replacement || CodePoints.StandIn(codePoint) != codePoint;

    private static UnicodeCategory Category(int codePoint) => codePoint <= char.MaxValue
        ? CharUnicodeInfo.GetUnicodeCategory((char)codePoint)
        : CharUnicodeInfo.GetUnicodeCategory(char.ConvertFromUtf32(codePoint), 0);

    private bool HasBlankLetters() => Enumerable.Range('A', 'ÿ' - 'A' + 1).Where(IsLetter).Any(letter =>
    {
        try
        {
            return font.Find(letter) is { IsBlank: true };
        }
        catch (AssetException)
        {
            // A damaged glyph is reported if it is asked for.
            return false;
        }
    });
}
