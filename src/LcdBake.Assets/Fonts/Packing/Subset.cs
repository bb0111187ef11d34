using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts.Packing;

/// <summary>Chooses the glyphs that a request asks for.</summary>
internal sealed class Subset
{
    private const int SoftHyphen = 0xAD;

    private readonly Dictionary<int, Glyph> _chosen = [];
    private readonly List<int> _blank = [];
    private readonly FontSource _font;
    private readonly BlankGlyphs _blanks;
    private readonly string _argument;
    private readonly CancellationToken _cancellation;
    private long _bytes;

    private Subset(FontSource font, string argument, CancellationToken cancellation) =>
        (_font, _blanks, _argument, _cancellation) = (font, new BlankGlyphs(font), argument, cancellation);

    /// <summary>The glyphs, in the order of their code points.</summary>
    public static KeyValuePair<int, Glyph>[] Choose(
        FontSource font, FontRequest request, List<AssetWarning> warnings, CancellationToken cancellation)
    {
        List<CodeRange> ranges = CodeRanges.Parse(request.Ranges);
        var subset = new Subset(font, request.Ranges is null ? nameof(request.Characters) : nameof(request.Ranges), cancellation);
        subset.TakeCharacters([.. CodePoints.Enumerate(CodePoints.Compose(request.Characters)).Distinct()]);
        foreach (int codePoint in CodePoints.Enumerate(request.Shown))
        {
            if (IsLayout(codePoint))
            {
                subset.TakeIcon(codePoint);
            }
            else if (!subset.TakeOrStandIn(codePoint))
            {
                subset.TakeBlank(codePoint);
            }
        }

        // A font for text has a blank space. In one that has none, every code is an icon.
        bool holdsIcons = font.Find(' ') is not { IsBlank: true };
        HashSet<int> single = [.. ranges.Where(range => range.Count == 1).Select(range => range.First)];

        // The optional characters are a set and not a text, so an accent among them is not joined to the letter before it.
        foreach (int codePoint in CodePoints.Enumerate(request.Optional.Replace('\t', ' ')).Concat(CodeRanges.Expand(ranges)))
        {
            if (!IsLayout(codePoint))
            {
                subset.TakeOrStandIn(codePoint);
            }
            else if (holdsIcons || single.Contains(codePoint))
            {
                subset.TakeIcon(codePoint);
            }
        }

        KeyValuePair<int, Glyph>[] glyphs = [.. subset._chosen.OrderBy(pair => pair.Key)];
        warnings.AddRange(subset.Check(glyphs, ranges, request));
        return glyphs;
    }

    /// <summary>Whether a code point steers the layout of text. Many fonts have a picture for it, which text must not show.</summary>
    private static bool IsLayout(int codePoint) => codePoint is '\n' or '\t' || CodePoints.IsInvisible(codePoint);

    private void TakeCharacters(List<int> characters)
    {
        List<int> missing = [];
        foreach (int codePoint in characters)
        {
            // A list may be pasted text, whose line breaks, joiners and variation selectors ask for nothing.
            bool isIcon = IsLayout(codePoint) && (codePoint == SoftHyphen || characters.Count == 1) && TakeIcon(codePoint);
            int wanted = codePoint == '\t' ? ' ' : codePoint;
            if (!isIcon && !IsLayout(wanted) && !Take(wanted) && !TakeBlank(wanted))
            {
                missing.Add(wanted);
            }
        }

        if (missing.Count > 0)
        {
            throw new AssetException(
                FaultCode.MissingCharacter,
                "the font has no glyph for " + string.Join(", ", missing.Distinct().Select(DescribeMissing)),
                nameof(FontRequest.Characters));
        }
    }

    private bool Take(int codePoint) => Find(codePoint) is { } glyph && _blanks.Shows(codePoint, glyph) && Add(codePoint, glyph);

    private bool TakeOrStandIn(int codePoint) =>
        Take(codePoint) || (CodePoints.StandIn(codePoint) != codePoint && Take(CodePoints.StandIn(codePoint)));

    private bool TakeIcon(int codePoint) => Find(codePoint) is { IsBlank: false } glyph && Add(codePoint, glyph);

    /// <summary>Takes a sign that is asked for by name, though its blank glyph may only fill a gap in the font.</summary>
    private bool TakeBlank(int codePoint)
    {
        if (BlankGlyphs.IsLetter(codePoint) || Find(codePoint) is not { } glyph)
        {
            return false;
        }

        _blank.Add(codePoint);
        return Add(codePoint, glyph);
    }

    private Glyph? Find(int codePoint)
    {
        _cancellation.ThrowIfCancellationRequested();
        Glyph? glyph = _font.Find(codePoint);

        // A small file can give one large glyph to a great many characters.
        return (_bytes += glyph?.Dots.Bits.Length ?? 0) <= Limits.FileBytes ? glyph : throw FontFaults.PastLimit(
            $"the glyphs asked for pass the limit of {Limits.FileMegabytes} MB of bitmaps; ask for fewer or smaller ones", _argument);
    }

    private bool Add(int codePoint, Glyph glyph)
    {
        _chosen[codePoint] = glyph;
        return _chosen.Count <= Limits.Glyphs
            ? true
            : throw FontFaults.PastLimit($"the glyphs asked for pass a table's limit of {Limits.Glyphs:N0}; ask for fewer", _argument);
    }

    private List<AssetWarning> Check(KeyValuePair<int, Glyph>[] glyphs, List<CodeRange> ranges, FontRequest request)
    {
        List<AssetWarning> warnings = [.. RangeCheck.Run(ranges, [.. glyphs.Select(pair => pair.Key)], HasInk)];
        if (warnings.Count == 0 && !request.MayBeEmpty && request is { Characters: "", Shown: "" }
            && glyphs.All(pair => pair.Value.IsBlank))
        {
            warnings.Add(new AssetWarning(
                FaultCode.DoubtfulRange,
                "the table holds no visible glyph, so all text would be drawn as boxes; choose characters with Characters or Ranges"
                    + (Enumerable.Range(0, char.MaxValue).Where(HasInk).Take(1).ToList() is [int first]
                        ? $". The font's first glyph is {CharacterNames.Describe(first)}"
                        : "")));
        }

        if (glyphs.Where(pair => pair.Value.IsClipped).Select(pair => pair.Key).ToList() is [_, ..] clipped)
        {
            warnings.Add(FontFaults.Clipped(CharacterNames.List(clipped)));
        }

        if (_blank.Count > 0)
        {
            warnings.Add(new AssetWarning(
                FaultCode.BlankGlyph,
                $"the font's glyph for {CharacterNames.List([.. _blank.Distinct()])} is blank, and is drawn as a space; "
                    + "if that is not intended, use another font or add a Fallback"));
        }

        return warnings;

        bool HasInk(int codePoint) => !IsLayout(codePoint) && _font.Find(codePoint) is { IsBlank: false };
    }

    private string DescribeMissing(int codePoint)
    {
        int standIn = CodePoints.StandIn(codePoint);
        string name = CharacterNames.Describe(codePoint);
        bool hasStandIn = _font.Find(standIn) is { } glyph && _blanks.Shows(standIn, glyph);
        if (hasStandIn)
        {
            return $"{name}, though it has {CharacterNames.Describe(standIn)}";
        }

        return _font.Find(codePoint) is not null
            ? $"{name}, which it leaves blank"
            : name;
    }
}
