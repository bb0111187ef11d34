using System.Globalization;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Faults;
using LcdBake.Text;

namespace LcdBake.Compiler.Fonts;

/// <summary>Chooses the glyphs that a request asks for.</summary>
internal static class Subset
{
    /// <summary>The glyphs, in the order of their code points.</summary>
    public static KeyValuePair<int, Glyph>[] Choose(FontSource font, FontRequest request, CancellationToken cancellation)
    {
        IEnumerable<int> ranges = CodeRanges.Parse(request.Ranges);
        Dictionary<int, Glyph> chosen = [];

        List<int> missing = [.. Visible(request.Characters).Distinct().Where(codePoint => !Take(codePoint))];
        if (missing.Count > 0)
        {
            throw new AssetException(
                FaultCode.MissingCharacter,
                "the font has no glyph for " + string.Join(", ", missing.Select(codePoint => DescribeMissing(font, codePoint))),
                nameof(request.Characters));
        }

        foreach (int codePoint in Visible(request.Optional).Concat(ranges.Where(IsDrawn)))
        {
            if (!Take(codePoint) && CodePoints.StandIn(codePoint) != codePoint)
            {
                Take(CodePoints.StandIn(codePoint));
            }

            if (chosen.Count > Limits.Glyphs)
            {
                break;
            }
        }

        return chosen.Count <= Limits.Glyphs
            ? [.. chosen.OrderBy(pair => pair.Key)]
            : throw FontFaults.PastLimit(
                $"more than {Limits.Glyphs:N0} glyphs are asked for, which is the limit of a table; narrow the ranges",
                request.Ranges is null ? nameof(request.Characters) : nameof(request.Ranges));

        bool Take(int codePoint)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Usable(font, codePoint) is not { } glyph)
            {
                return false;
            }

            chosen[codePoint] = glyph;
            return true;
        }
    }

    /// <summary>Fonts fill their gaps with blank glyphs. Taking one for a letter would leave a hole in the text.</summary>
    private static Glyph? Usable(FontSource font, int codePoint) =>
        font.Find(codePoint) is { } glyph && (IsSpace(codePoint) || !glyph.IsBlank) ? glyph : null;

    private static bool IsSpace(int codePoint) =>
        codePoint is 0x2800 or 0x3164 or 0xFFA0
        || (codePoint <= char.MaxValue && CharUnicodeInfo.GetUnicodeCategory((char)codePoint) == UnicodeCategory.SpaceSeparator);

    /// <summary>A tab is always shown as its stand-in, although some fonts have a picture for it.</summary>
    private static bool IsDrawn(int codePoint) => codePoint is not ('\n' or '\t') && !CodePoints.IsInvisible(codePoint);

    private static IEnumerable<int> Visible(string text)
    {
        text = CodePoints.Compose(text);
        for (int index = 0; index < text.Length;)
        {
            int codePoint = CodePoints.Read(text.AsSpan(), ref index);
            if (codePoint == '\t' || IsDrawn(codePoint))
            {
                yield return codePoint == '\t' ? ' ' : codePoint;
            }
        }
    }

    private static string DescribeMissing(FontSource font, int codePoint)
    {
        int standIn = CodePoints.StandIn(codePoint);
        string name = CharacterNames.Describe(codePoint);
        return Usable(font, standIn) is not null ? $"{name}, though it has {CharacterNames.Describe(standIn)}"
            : font.Find(codePoint) is not null ? $"{name}, which it leaves blank"
            : name;
    }
}
