using LcdBake.Assets.Fonts.Packing;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Compiler.Elements;

/// <summary>
/// Many fonts have accents that are taller than their line, and letters that lean out of their width. This measures such ink, and warns
/// where it is cut off.
/// </summary>
/// <param name="asset">The font.</param>
/// <param name="contents">What the element shows.</param>
internal sealed class InkRules(BakedAsset asset, IReadOnlyList<TextContent> contents)
{
    private readonly BakedFont _font = asset.AsFont();

    private int LineHeight => _font.Ascent + _font.Descent;

    private bool ShowsAnyText => contents.Any(content => content.ShowsAnyText);

    /// <summary>Gets every character that the element can show.</summary>
    private IEnumerable<int> Possible =>
        ShowsAnyText ? Spacing(_font.CodePoints) : contents.SelectMany(content => CodePoints.Enumerate(content.Repertoire));

    /// <summary>Gets the characters that strings are expected to have. Letters that are baked only by default are not among them.</summary>
    private IEnumerable<int> Expected => ShowsAnyText
        ? Spacing(_font.CodePoints.Except(CodeRanges.Expand(CodeRanges.Parse(asset.DefaultRanges)).Where(character => character > '~')))
        : [];

    private IEnumerable<string> Formatted => contents.SelectMany(content => content.Format?.Required ?? []);

    /// <summary>Gets short values with each digit at each end.</summary>
    private IEnumerable<string> Readings =>
        from content in contents
        from text in content.Format?.MustFit("") ?? []
        from digit in "0123456789"
        select text.Replace('0', digit);

    private IEnumerable<string> Phrases => contents.SelectMany(content => content.Phrases).Select(phrase => phrase.Text);

    /// <summary>The most rows of dots by which anything that the element can show rises above its line, and hangs below it.</summary>
    public (int Above, int Below) Overhang()
    {
        Rect ink = Possible.Aggregate(default(Rect), (all, character) => all.Union(_font.InkBounds(character)));
        return (Math.Max(0, -ink.Y), Math.Max(0, ink.Bottom - LineHeight));
    }

    /// <summary>Gives a field the room around its box that its glyphs can reach, so that they are drawn whole, as a label's are.</summary>
    public PlacedElement WithOverhang(PlacedElement field, int padding)
    {
        (int above, int below) = Overhang();
        int spare = (field.Area.Height - (2 * padding)) % LineHeight;
        (int Left, int Right)[] leans = [(0, 0), .. Spacing(Possible).Select(Lean)];
        return field with
        {
            Overhang = (Beyond(above), Beyond(below - spare)),
            SideOverhang = (Beyond(leans.Max(lean => lean.Left)), Beyond(leans.Max(lean => lean.Right))),
        };

        int Beyond(int dots) => Math.Max(0, dots - padding);
    }

    /// <summary>Adds LCD106 if the element is known to show ink outside the rows that it can paint.</summary>
    /// <param name="element">The element.</param>
    /// <param name="block">Its text's box.</param>
    /// <param name="clip">The rows that it can paint.</param>
    /// <param name="remedy">What helps.</param>
    /// <param name="context">Where the warning goes.</param>
    public void Check(ElementDeclaration element, TextBlock block, (int Top, int Bottom) clip, string remedy, LayoutContext context)
    {
        IEnumerable<Cut> cuts =
            from each in Placed(block)
            let ink = _font.InkBounds(each.Character)
            let top = block.Area.Y + (each.Line * LineHeight) + ink.Y
            where !ink.IsEmpty
            select top < clip.Top
                ? new Cut(each.Character, "top", clip.Top - top)
                : new Cut(each.Character, "bottom", top + ink.Height - clip.Bottom);
        Report(element, cuts, remedy, context);
    }

    /// <summary>The same for the left and right ends of its lines.</summary>
    /// <param name="element">The element.</param>
    /// <param name="block">Its text's box.</param>
    /// <param name="clipOf">The area that it can paint while it shows a text.</param>
    /// <param name="remedy">What helps.</param>
    /// <param name="context">Where the warning goes.</param>
    public void CheckEnds(ElementDeclaration element, TextBlock block, Func<string, Rect> clipOf, string remedy, LayoutContext context)
    {
        List<Cut> cuts = [];
        foreach (string text in Phrases.Concat(Readings).Concat(Expected.Select(char.ConvertFromUtf32)))
        {
            LineBreaker lines = block.Lines(text.AsSpan());
            while (lines.MoveNext())
            {
                // What is too long scrolls, or is never shown.
                int width = block.Face.Measure(lines.Line);
                if (width <= block.Area.Width && Spacing(CodePoints.Enumerate(lines.Line.ToString())).ToArray() is [var first, ..] line)
                {
                    (Rect clip, int left) = (clipOf(text), block.Left(width));
                    cuts.Add(new Cut(first, "left", clip.X - (left - Lean(first).Left)));
                    cuts.Add(new Cut(line[^1], "right", left + width + Lean(line[^1]).Right - clip.Right));
                }
            }
        }

        Report(element, cuts, remedy, context);
    }

    private void Report(ElementDeclaration element, IEnumerable<Cut> cuts, string remedy, LayoutContext context)
    {
        Cut[] real = [.. cuts.Where(cut => cut.Dots > 0)];
        if (real.OrderByDescending(cut => cut.Dots).FirstOrDefault() is { } worst)
        {
            string characters = CharacterNames.List([.. real.Where(cut => cut.Side == worst.Side).Select(cut => cut.Character).Distinct()]);
            context.Fail(FaultCode.InkCutOff, element.Site.At(nameof(element.Font)),
                $"{element.Subject} cuts {Literal.Count(worst.Dots, "dot")} off the {worst.Side} of {characters}, "
                + $"where font '{asset.Id.Name}' reaches outside its line; {remedy}");
        }
    }

    /// <summary>The dots by which a character's ink begins before its pen, and ends after its advance.</summary>
    private (int Left, int Right) Lean(int character) =>
        _font.InkBounds(character) is { IsEmpty: false } ink
            ? (Math.Max(0, -ink.X), Math.Max(0, ink.Right - _font.Advance(character)))
            : default;

    /// <summary>Leaves out combining marks, which are stacked far outside the line and are seldom drawn by themselves.</summary>
    private IEnumerable<int> Spacing(IEnumerable<int> characters) => characters.Where(character => _font.Advance(character) > 0);

    /// <summary>Each character with the lines that it can be on.</summary>
    private List<(int Character, int Line)> Placed(TextBlock block)
    {
        List<(int, int)> placed = [];
        foreach (string text in Phrases)
        {
            LineBreaker lines = block.Lines(text.AsSpan());
            for (int line = 0; line < block.MaxLines && lines.MoveNext(); line++)
            {
                placed.AddRange(CodePoints.Enumerate(lines.Line.ToString()).Select(character => (character, line)));
            }
        }

        placed.AddRange(Formatted.SelectMany(CodePoints.Enumerate).Distinct().Select(character => (character, 0)));
        placed.AddRange(Expected.SelectMany(character => new[] { (character, 0), (character, block.MaxLines - 1) }));
        return placed;
    }

    private sealed record Cut(int Character, string Side, int Dots);
}
