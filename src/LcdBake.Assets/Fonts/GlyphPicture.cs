using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts;

/// <summary>Draws one glyph of a font as a picture, for the <c>Glyph</c> option of <see cref="ImageAttribute"/>.</summary>
internal static class GlyphPicture
{
    private const string Argument = "Glyph";

    /// <summary>The picture is the glyph's advance by the font's line, enlarged to hold any ink outside that.</summary>
    /// <param name="font">The font.</param>
    /// <param name="name">A code point as <c>U+F61C</c>, a glyph's name, the text of a ligature, or one character.</param>
    /// <param name="warnings">Receives the warnings.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="AssetException">The font has no such glyph, or it is blank.</exception>
    public static Bitmap Draw(FontSource font, string name, List<AssetWarning> warnings, CancellationToken cancellation)
    {
        Glyph glyph = Find(font, name, cancellation);
        if (glyph.IsBlank)
        {
            throw Missing($"the font's glyph for {Quote.Of(name)} is blank");
        }

        if (glyph.IsClipped)
        {
            warnings.Add(FontFaults.Clipped(Quote.Of(name)));
        }

        Rect box = new Rect(0, -font.Ascent, glyph.Advance, font.Ascent + font.Descent).Union(glyph.Ink());
        var dots = new Bitmap(box.Width, box.Height);
        glyph.DrawOn(dots, -box.X, -box.Y);
        return dots;
    }

    private static Glyph Find(FontSource font, string name, CancellationToken cancellation)
    {
        if (Regex.Match(name, @"\A(?:[uU]\+|0[xX])([0-9A-Fa-f]{1,6})\z") is { Success: true } match)
        {
            return FindCharacter(font, int.Parse(match.Groups[1].Value, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture));
        }

        IEnumerable<NamedGlyph> names = font.Names(cancellation).Where(glyph => glyph.Name.Length > 0);
        if (names.Where(glyph => glyph.Name == name).Select(glyph => glyph.Load()).FirstOrDefault(glyph => glyph is not null) is { } named)
        {
            return named;
        }

        int length = 0;
        return name.Length > 0 && CodePoints.Read(name.AsSpan(), ref length) is int codePoint && length == name.Length
            ? FindCharacter(font, codePoint)
            : throw Missing($"the font has no glyph or ligature named {Quote.Of(name)}; "
                + (CodePointAdvice(font, name) ?? NameAdvice(name, names.Select(glyph => glyph.Name))));
    }

    private static Glyph FindCharacter(FontSource font, int codePoint) =>
        (codePoint <= CodePoints.Max ? font.Find(codePoint) : null)
        ?? throw Missing($"the font has no glyph for {CharacterNames.Describe(codePoint)}");

    /// <summary>Icon sets list their code points as CSS and HTML write them, or with no prefix.</summary>
    private static string? CodePointAdvice(FontSource font, string name) =>
        Regex.Match(name, @"\A(?:\\u?|&#x)?([0-9A-Fa-f]{4,5});?\z") is { Success: true } match
        && int.Parse(match.Groups[1].Value, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture) is int codePoint
        && font.Find(codePoint) is not null
            ? FormattableString.Invariant($"did you mean \"U+{codePoint:X4}\"?")
            : null;

    private static string NameAdvice(string name, IEnumerable<string> names)
    {
        const string GiveCodePoint = "give the code point, as in \"U+F61C\"";
        string? nearest = names
            .Take(2 * Limits.Glyphs)
            .OrderBy(Distance)
            .ThenBy(other => Math.Abs(other.Length - name.Length))
            .FirstOrDefault();

        // Web fonts often number their glyphs, as "i745" or "uniF00D", and keep the icons' names in a style sheet.
        if (nearest is null)
        {
            return $"it names none of its glyphs, so {GiveCodePoint}";
        }

        return Distance(nearest) <= Math.Max(2, name.Length / 2)
            ? $"did you mean {Quote.Of(nearest)}?"
            : $"the nearest is {Quote.Of(nearest)}. If the name is only in the font's CSS file, {GiveCodePoint}";

        // A name that is contained in the other is better than its distance says: "bi-wifi" for "wifi", or "sun" for "sun-2x".
        int Distance(string other) =>
            Math.Min(Spelling.Distance(name, other), Contains(other, name) || Contains(name, other) ? 2 : int.MaxValue);

        static bool Contains(string whole, string part) => part.Length >= 3 && whole.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;
    }

    private static AssetException Missing(string message) => new(FaultCode.MissingCharacter, message, Argument);
}
