using LcdBake.Assets.Fonts.Packing;
using LcdBake.Compiler.Baking;
using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Text;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements;

/// <summary>
/// Many fonts have accents or digits that are taller than their line. This measures such ink, and warns where it is cut off.
/// </summary>
/// <param name="asset">The font.</param>
/// <param name="contents">What the element shows.</param>
internal sealed class InkRules(BakedAsset asset, IReadOnlyList<TextContent> contents)
{
    private readonly BakedFont _font = asset.AsFont();

    private int LineHeight => _font.Ascent + _font.Descent;

    /// <summary>The most rows of dots by which anything that the element can show rises above its line, and hangs below it.</summary>
    public (int Above, int Below) Overhang()
    {
        IEnumerable<int> characters = contents.Any(content => content.ShowsAnyText)
            ? Spacing(_font.CodePoints)
            : contents.SelectMany(content => CodePoints.Enumerate(content.Repertoire));
        Rect ink = characters.Aggregate(default(Rect), (all, character) => all.Union(_font.InkBounds(character)));
        return (Math.Max(0, -ink.Y), Math.Max(0, ink.Bottom - LineHeight));
    }

    /// <summary>Adds LCD106 if the element is known to show ink outside the rows that it can paint.</summary>
    /// <param name="element">The element.</param>
    /// <param name="block">Its text's box.</param>
    /// <param name="clip">The rows that it can paint.</param>
    /// <param name="remedy">What helps.</param>
    /// <param name="context">Where the warning goes.</param>
    public void Check(ElementDeclaration element, TextBlock block, (int Top, int Bottom) clip, string remedy, LayoutContext context)
    {
        var cut = (
            from each in Placed(block)
            let ink = _font.InkBounds(each.Character)
            let top = block.Area.Y + (each.Line * LineHeight) + ink.Y
            let lost = Math.Max(clip.Top - top, top + ink.Height - clip.Bottom)
            where !ink.IsEmpty && lost > 0
            select (each.Character, Rows: lost, IsTop: top < clip.Top)).ToList();
        if (cut.Count > 0)
        {
            (_, int rows, bool isTop) = cut.OrderByDescending(each => each.Rows).First();
            string characters = CharacterNames.List([.. cut.Where(each => each.IsTop == isTop).Select(each => each.Character).Distinct()]);
            context.Fail(FaultCode.InkCutOff, element.Site.At(nameof(element.Font)), Invariant(
                $"{element.Subject} cuts {rows} {(rows == 1 ? "dot" : "dots")} off the {(isTop ? "top" : "bottom")} of {characters}, ")
                + $"where font '{asset.Id.Name}' reaches outside its line; {remedy}");
        }
    }

    /// <summary>Leaves out combining marks, which are stacked far outside the line and are seldom drawn by themselves.</summary>
    private IEnumerable<int> Spacing(IEnumerable<int> characters) => characters.Where(character => _font.Advance(character) > 0);

    /// <summary>Each character with the lines that it can be on.</summary>
    private List<(int Character, int Line)> Placed(TextBlock block)
    {
        List<(int, int)> placed = [];
        foreach (string text in contents.SelectMany(content => content.Phrases).Select(phrase => phrase.Text))
        {
            LineBreaker lines = block.Lines(text.AsSpan());
            for (int line = 0; line < block.MaxLines && lines.MoveNext(); line++)
            {
                placed.AddRange(CodePoints.Enumerate(lines.Line.ToString()).Select(character => (character, line)));
            }
        }

        IEnumerable<int> formatted = contents.SelectMany(content => content.Format?.Required ?? []).SelectMany(CodePoints.Enumerate);
        placed.AddRange(formatted.Distinct().Select(character => (character, 0)));
        if (contents.Any(content => content.ShowsAnyText))
        {
            // Letters that are baked only by default are not known to be shown.
            IEnumerable<int> defaults = CodeRanges.Expand(CodeRanges.Parse(asset.DefaultRanges)).Where(character => character > '~');
            placed.AddRange(Spacing(_font.CodePoints.Except(defaults))
                .SelectMany(character => new[] { (character, 0), (character, block.MaxLines - 1) }));
        }

        return placed;
    }
}
