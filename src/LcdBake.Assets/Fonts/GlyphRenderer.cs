using System.Collections.Concurrent;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Fitting;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts;

/// <summary>Turns the outlines of one font into dots. Each glyph is rasterised when it is first asked for, and then cached.</summary>
internal sealed class GlyphRenderer
{
    private readonly ConcurrentDictionary<int, Glyph> _glyphs = new();
    private readonly CharacterMap _characters;
    private readonly IOutlineSource _outlines;
    private readonly Strike? _strike;
    private readonly GridFitter _fitter;
    private readonly SegmentFont? _segments;
    private readonly LetterSpacer? _spacer;
    private readonly HashSet<int> _letters;
    private readonly bool _isPixelFont;

    /// <param name="size">The dots in an em.</param>
    /// <param name="characters">Numbers the glyphs.</param>
    /// <param name="outlines">Loads them.</param>
    /// <param name="strike">Bitmaps that the designer drew for this size, which are better than any rasterising.</param>
    public GlyphRenderer(int size, CharacterMap characters, IOutlineSource outlines, Strike? strike)
    {
        (_characters, _outlines, _strike) = (characters, outlines, strike);
        _fitter = new GridFitter(size, Sample);
        _segments = SegmentFont.Detect(Sample, _fitter);
        _spacer = LetterSpacer.Create(Sample, _fitter);

        // The digits, and the letters of Latin, Greek and Cyrillic. Icons, ideographs and box lines are meant to fill their advance.
        IEnumerable<int> alphabets = _spacer is null ? [] : Enumerable.Range(0, 0x530).Concat(Enumerable.Range(0x1E00, 0x200));
        _letters = [.. alphabets.Where(code => char.IsLetterOrDigit((char)code)).Select(characters.Find)];

        // Any font's H may happen to land on the grid. Round letters and digits do so only when they are built of dots.
        List<Outline> samples = [.. "aegS028".Select(Sample).OfType<Outline>()];
        _isPixelFont = 2 * samples.Count(PixelOutlines.IsBuiltOfDots) >= samples.Count;
    }

    public Glyph Render(int glyph) => _glyphs.GetOrAdd(glyph, Rasterise);

    private Glyph Rasterise(int glyph)
    {
        if (_strike?.Find(glyph) is { } drawn)
        {
            return drawn;
        }

        Outline outline = _outlines.Load(glyph);
        outline.CheckLimits();
        if (_isPixelFont && PixelOutlines.IsBuiltOfDots(outline))
        {
            PixelOutlines.Align(outline);
            return Rasteriser.Render(outline);
        }

        // With no instructions, hinted loading only rounds the places of accents, and the fitter does better from the true ones.
        if (_outlines.LoadHinted(glyph) is { Hinted: not Axes.None } hinted)
        {
            outline = hinted;
        }

        outline.CheckLimits();
        return _segments?.Render(outline) ?? (_letters.Contains(glyph) ? _spacer!.Render(outline) : _fitter.Render(outline));
    }

    private Outline? Sample(char character)
    {
        try
        {
            Outline? outline = _characters.Find(character) is > 0 and int glyph ? _outlines.Load(glyph) : null;
            outline?.CheckLimits();
            return outline is { Points.Count: > 0 } ? outline : null;
        }
        catch (AssetException)
        {
            // A damaged glyph is reported by name if it is ever asked for.
            return null;
        }
    }
}
