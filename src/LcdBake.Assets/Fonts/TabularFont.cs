using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts;

/// <summary>A font whose digits all have one advance and are never kerned, so that a changing number does not jump.</summary>
internal sealed class TabularFont : FontSource
{
    private readonly FontSource _font;
    private readonly Glyph?[] _digits;

    /// <summary>Takes the font's own tabular digits where it has them, and centres each in the advance of the widest.</summary>
    public TabularFont(FontSource font)
        : base(font.Ascent, font.Descent)
    {
        Glyph?[] digits = [.. Enumerable.Range('0', 10).Select(font.FindTabular)];
        int widest = digits.Max(digit => digit?.Advance ?? 0);
        (_font, Warnings) = (font, font.Warnings);
        _digits = Array.ConvertAll(
            digits, digit => digit is null ? null : digit with { Advance = widest, Left = digit.Left + ((widest - digit.Advance) / 2) });
    }

    public override Glyph? Find(int codePoint) => IsDigit(codePoint) ? _digits[codePoint - '0'] : _font.Find(codePoint);

    public override IEnumerable<KerningPair> Kerning(IEnumerable<int> codePoints, CancellationToken cancellation) =>
        _font.Kerning(codePoints.Where(codePoint => !IsDigit(codePoint)), cancellation);

    public override (int Ascent, int Descent) Line(IEnumerable<KeyValuePair<int, Glyph>> glyphs) => _font.Line(glyphs);

    private static bool IsDigit(int codePoint) => codePoint is >= '0' and <= '9';
}
