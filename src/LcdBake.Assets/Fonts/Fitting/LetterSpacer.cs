using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Fitting;

/// <summary>
/// Keeps small unhinted letters from touching. Their side bearings are less than a dot, so each must leave the last column of its
/// advance blank. A letter that does not is moved or narrowed; its advance never changes.
/// </summary>
internal sealed class LetterSpacer
{
    /// <summary>A letter that reaches farther than this past its advance, as a j does, was drawn to do so.</summary>
    private const int Overhang = Fixed.Dot * 2 / 5;

    private const int Step = Fixed.Dot / 4;
    private const int MostNarrowing = Fixed.Dot * 7 / 4;

    private readonly GridFitter _fitter;

    private LetterSpacer(GridFitter fitter) => _fitter = fitter;

    /// <summary>Returns null where the letters are meant to join, or are large enough to start with a blank column.</summary>
    public static LetterSpacer? Create(Func<char, Outline?> sample, GridFitter fitter)
    {
        List<Outline> letters = [.. "noeaноеο".Select(sample).OfType<Outline>().Take(4)];
        bool areApart = letters.TrueForAll(letter => Extent(letter) is ( >= 0, int right) && right < letter.Advance);
        return areApart && letters.Exists(letter => fitter.Render(letter).Ink().X <= 0) ? new LetterSpacer(fitter) : null;
    }

    public Glyph Render(Outline letter)
    {
        Glyph usual = _fitter.Render(letter.Copy());
        if (usual.IsBlank || usual.Advance < 2 || letter.Hinted.HasFlag(Axes.X))
        {
            return usual;
        }

        (int left, int right) = Extent(letter);
        int first = left < -Overhang ? Math.Min(usual.Ink().X, 0) : 0;
        int end = right > letter.Advance + Overhang ? Math.Max(usual.Ink().Right, usual.Advance - 1) : usual.Advance - 1;
        Glyph? fitting = Narrower(letter, left, right).Prepend(usual).FirstOrDefault(glyph =>
            glyph.Ink().Width <= end - first && KeepsStrokes(glyph.Dots, usual.Dots));
        if (fitting is null)
        {
            return usual;
        }

        Rect ink = fitting.Ink();
        return fitting with { Left = fitting.Left + Math.Max(first - ink.X, Math.Min(end - ink.Right, 0)) };
    }

    private static (int Left, int Right) Extent(Outline outline) =>
        (outline.Points.Min(point => point.X), outline.Points.Max(point => point.X));

    /// <summary>
    /// Whether a narrowed letter still has as many strokes side by side, and above each other, so that no gap has closed.
    /// </summary>
    private static bool KeepsStrokes(Bitmap narrow, Bitmap usual)
    {
        return Across(narrow) >= Across(usual) && Down(narrow) >= Down(usual);

        static int Across(Bitmap dots) => MostRuns(dots.Height, dots.Width, (y, x) => dots[x, y]);

        static int Down(Bitmap dots) => MostRuns(dots.Width, dots.Height, (x, y) => dots[x, y]);

        static int MostRuns(int lines, int length, Func<int, int, bool> isInk) => Enumerable.Range(0, lines)
            .Select(line => Enumerable.Range(0, length).Count(at => isInk(line, at) && (at == 0 || !isInk(line, at - 1))))
            .DefaultIfEmpty()
            .Max();
    }

    /// <summary>The letter narrowed by more and more, each time centred on the edge of a dot and on its middle.</summary>
    private IEnumerable<Glyph> Narrower(Outline letter, int left, int right)
    {
        for (int width = right - left - Step; width >= Math.Max(right - left - MostNarrowing, Fixed.Dot); width -= Step)
        {
            foreach (int start in (int[])[(Fixed.Round(width) - width) / 2, (Fixed.Round(width) + Fixed.Dot - width) / 2])
            {
                Outline narrow = letter.Copy();
                for (int index = 0; index < narrow.Points.Count; index++)
                {
                    int x = start + Fixed.MultiplyDivide(narrow.Points[index].X - left, width, right - left);
                    narrow.Points[index] = narrow.Points[index] with { X = x };
                }

                _fitter.Fit(narrow, spaces: false);
                yield return Rasteriser.Render(narrow);
            }
        }
    }
}
