using System.Collections.Concurrent;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Fitting;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts;

/// <summary>A scalable font at one size. Each glyph is rasterised when it is first asked for, and then remembered.</summary>
internal sealed class OutlineFont : FontSource
{
    private readonly ConcurrentDictionary<int, Glyph> _glyphs = new();
    private readonly CharacterMap _characters;
    private readonly IOutlineSource _outlines;
    private readonly Strike? _strike;
    private readonly GridFitter _fitter;
    private readonly bool _isPixelFont;

    /// <param name="metrics">The size, and the line's height at it.</param>
    /// <param name="characters">Numbers the glyphs.</param>
    /// <param name="outlines">Loads them.</param>
    /// <param name="strike">Bitmaps that the designer drew for this very size, which are better than any rasterising.</param>
    public OutlineFont(FaceMetrics metrics, CharacterMap characters, IOutlineSource outlines, Strike? strike)
        : base(metrics.Ascent, metrics.Descent)
    {
        (_characters, _outlines, _strike) = (characters, outlines, strike);
        _fitter = new GridFitter(metrics.Size, Sample);

        // Any font's H may happen to land on the grid. Round letters and digits do so only when they are built of dots.
        List<Outline> samples = [.. "aegS028".Select(Sample).OfType<Outline>()];
        _isPixelFont = 2 * samples.Count(PixelOutlines.IsBuiltOfDots) >= samples.Count;
    }

    public override Glyph? Find(int codePoint)
    {
        int glyph = _characters.Find(codePoint);
        try
        {
            return glyph > 0 ? _glyphs.GetOrAdd(glyph, Render) : null;
        }
        catch (AssetException fault)
        {
            throw new AssetException(fault.Code, $"{CharacterNames.Describe(codePoint)} cannot be baked: {fault.Message}", fault.Argument);
        }
    }

    private Glyph Render(int glyph)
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
        outline = _outlines.LoadHinted(glyph) is { Hinted: not Axes.None } hinted ? hinted : outline;
        outline.CheckLimits();
        _fitter.Fit(outline);
        return Rasteriser.Render(outline);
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
