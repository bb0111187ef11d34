using System.Globalization;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts;

/// <summary>Chooses the glyphs that a request asks for.</summary>
internal sealed class Subset
{
    private readonly Dictionary<int, Glyph> _chosen = [];
    private readonly FontSource _font;
    private readonly string _argument;
    private readonly CancellationToken _cancellation;
    private long _bytes;

    private Subset(FontSource font, string argument, CancellationToken cancellation) =>
        (_font, _argument, _cancellation) = (font, argument, cancellation);

    /// <summary>The glyphs, in the order of their code points.</summary>
    public static KeyValuePair<int, Glyph>[] Choose(FontSource font, FontRequest request, CancellationToken cancellation)
    {
        IEnumerable<int> ranges = CodeRanges.Parse(request.Ranges);
        var subset = new Subset(font, request.Ranges is null ? nameof(request.Characters) : nameof(request.Ranges), cancellation);
        List<int> missing = [.. Visible(CodePoints.Compose(request.Characters)).Distinct().Where(codePoint => !subset.Take(codePoint))];
        if (missing.Count > 0)
        {
            throw new AssetException(
                FaultCode.MissingCharacter,
                "the font has no glyph for " + string.Join(", ", missing.Select(subset.DescribeMissing)),
                nameof(request.Characters));
        }

        // The optional characters are a set and not a text, so an accent among them is not joined to the letter before it.
        foreach (int codePoint in Visible(request.Optional).Concat(ranges.Where(IsDrawn)))
        {
            if (!subset.Take(codePoint) && CodePoints.StandIn(codePoint) != codePoint)
            {
                subset.Take(CodePoints.StandIn(codePoint));
            }
        }

        return [.. subset._chosen.OrderBy(pair => pair.Key)];
    }

    /// <summary>Fonts fill their gaps with blank glyphs. Taking one for a letter would leave a hole in the text.</summary>
    private static bool IsUsable(Glyph glyph, int codePoint) => IsSpace(codePoint) || !glyph.IsBlank;

    private static bool IsSpace(int codePoint) =>
        codePoint is 0x2800 or 0x3164 or 0xFFA0
        || (codePoint <= char.MaxValue && CharUnicodeInfo.GetUnicodeCategory((char)codePoint) == UnicodeCategory.SpaceSeparator);

    /// <summary>A tab is always shown as its stand-in, although some fonts have a picture for it.</summary>
    private static bool IsDrawn(int codePoint) => codePoint is not ('\n' or '\t') && !CodePoints.IsInvisible(codePoint);

    private static IEnumerable<int> Visible(string text)
    {
        for (int index = 0; index < text.Length;)
        {
            int codePoint = CodePoints.Read(text.AsSpan(), ref index);
            if (codePoint == '\t' || IsDrawn(codePoint))
            {
                yield return codePoint == '\t' ? ' ' : codePoint;
            }
        }
    }

    private bool Take(int codePoint)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (_font.Find(codePoint) is not { } glyph)
        {
            return false;
        }

        // A small file can give one large glyph to a great many characters.
        if ((_bytes += glyph.Dots.Bits.Length) > Limits.FileBytes)
        {
            throw FontFaults.PastLimit(
                $"the glyphs asked for pass the limit of {Limits.FileMegabytes} MB of bitmaps; ask for fewer or smaller ones", _argument);
        }

        if (!IsUsable(glyph, codePoint))
        {
            return false;
        }

        _chosen[codePoint] = glyph;
        if (_chosen.Count > Limits.Glyphs)
        {
            throw FontFaults.PastLimit($"the glyphs asked for pass a table's limit of {Limits.Glyphs:N0}; ask for fewer", _argument);
        }

        return true;
    }

    private string DescribeMissing(int codePoint)
    {
        int standIn = CodePoints.StandIn(codePoint);
        string name = CharacterNames.Describe(codePoint);
        return _font.Find(standIn) is { } glyph && IsUsable(glyph, standIn) ? $"{name}, though it has {CharacterNames.Describe(standIn)}"
            : _font.Find(codePoint) is not null ? $"{name}, which it leaves blank"
            : name;
    }
}
