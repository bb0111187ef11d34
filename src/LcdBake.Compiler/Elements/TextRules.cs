using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Translations;
using LcdBake.Painting;
using LcdBake.Text;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements;

/// <summary>Checks that a font has the characters of a text (LCD104, LCD208), and that the text fits its box (LCD202).</summary>
/// <param name="font">The font; null for the built-in font.</param>
/// <param name="context">The display.</param>
internal sealed class TextRules(BakedAsset? font, LayoutContext context)
{
    public BakedAsset? Font => font;

    public Typeface Face { get; } = context.Paint.Face(font?.AsFont());

    /// <summary>Gets whether its capitals reach the top of their line, where they would run into the edge of a highlight.</summary>
    public bool TouchesTop => font?.AsFont() is { } baked && "Hb0".Any(letter => baked.Contains(letter) && baked.InkBounds(letter).Y <= 0);

    public string FontName =>
        font is null ? "the built-in font" : $"font '{font.Id.Name}'{(font.Path is null ? "" : $" ({Quote.Of(font.Path)})")}";

    /// <summary>The rules for the font that an element names, or null if there is no such font or it is faulty.</summary>
    public static TextRules? Find(ElementDeclaration element, LayoutContext context) =>
        element.Font is not { } name ? new TextRules(null, context)
        : context.FindFont(name, element.Site.At(nameof(element.Font))) is { } font ? new TextRules(font.IsCellFont ? null : font, context)
        : null;

    public bool HasCharacters(TextContent content, ElementDeclaration element)
    {
        int before = context.Faults.Count;
        IEnumerable<(string Text, string Name)> texts = content.Format is { } format
            ? [(string.Concat(format.Required), $"the format of {element.Subject}")]
            : content.Phrases.Select(phrase => (phrase.Text, element.IsLive ? $"{phrase} in {element.Subject}" : $"the label {phrase}"));
        foreach ((string text, string name) in texts)
        {
            int[] missing = Face.IsIcon(text.AsSpan()) ? [] : [.. CodePoints.Enumerate(text).Distinct().Where(code => !Face.Shows(code))];
            if (missing.FirstOrDefault(codePoint => Scripts.Drawable(codePoint) != codePoint) is > 0 and var foreign)
            {
                string why = Scripts.IsRightToLeft(foreign) ? "is written from right to left" : "belongs to a script that needs shaping";
                context.Fail(FaultCode.UnsupportedScript, content.Site,
                    $"Cannot draw {name}: {CharacterNames.Describe(foreign)} {why}, which LcdBake does not do; show the text as a picture");
            }
            else if (missing.Length > 0)
            {
                string remedy = font?.Path is null
                    ? "draw it with [Glyph] on the display, or use a font file"
                    : "use a font that has it, or add a Fallback";
                context.Fail(FaultCode.MissingCharacter, content.Site,
                    $"There is no {string.Join(", ", missing.Select(CharacterNames.Describe))} in {FontName} for {name}; {remedy}");
            }
        }

        return context.Faults.Count == before;
    }

    /// <summary>Checks every text that an element is known to show. A fixed text that scrolls may be any width.</summary>
    public bool Fits(TextContent content, ElementDeclaration element, TextRegion region, string remedy)
    {
        var block = new TextBlock(region, Face);
        IEnumerable<Phrase> tooLong =
            content.Format is { } format ? Overflows(format, block).Take(1)
            : content.ShowsAnyText && !block.Fits("0".AsSpan()) ? [new Phrase("0")]
            : region.Scrolls ? content.Phrases.Where(phrase => block.Measure(phrase.Text.AsSpan()).Lines > block.MaxLines)
            : content.Phrases.Where(phrase => !block.Fits(phrase.Text.AsSpan()));

        int before = context.Faults.Count;
        foreach (Phrase phrase in tooLong)
        {
            context.Fail(FaultCode.TextDoesNotFit, content.Site,
                $"{element.Subject} has no room for {phrase}: {Shortfall(phrase.Text, block, region, remedy)}");
        }

        return context.Faults.Count == before;
    }

    /// <summary>How a message gives a width that is too large: in dots, and for the built-in font in columns too.</summary>
    public string Compare(int needed, int available)
    {
        int cell = context.Viewport.CellWidth;
        string columns = needed == cell ? "1 column" : Invariant($"{needed / cell} columns");
        return Invariant($"{needed} dots wide and the box {available}")
            + (font is null ? Invariant($" ({columns}, with {available / cell} free)") : "");
    }

    /// <summary>The longest first, in the invariant culture and then in each language whose letters the font has.</summary>
    private IEnumerable<Phrase> Overflows(FormatProbe format, TextBlock block) =>
        from culture in context.Strings.Cultures.Prepend("").Distinct()
        from text in format.MustFit(culture).OrderByDescending(text => text.Length)
        where Face.Shows(text.AsSpan()) && !block.Fits(text.AsSpan())
        select new Phrase(text, Source: culture.Length == 0 ? null : $"culture {culture}");

    private string Shortfall(string text, TextBlock block, TextRegion region, string remedy)
    {
        TextExtent extent = block.Measure(text.AsSpan());
        bool wraps = block.MaxLines > 1 && !region.NoWrap && !region.Scrolls;
        if (wraps && !extent.BrokeWord)
        {
            return Invariant($"it wraps to {extent.Lines} lines, and the box has room for {block.MaxLines}; shorten it or enlarge the box");
        }

        string[] pieces = text.Split(wraps ? [' ', '\n'] : ['\n']);
        string widest = pieces.OrderByDescending(piece => Face.Measure(piece.AsSpan())).First();
        int needed = Face.Measure(widest.AsSpan());
        return needed <= block.Area.Width || (region.Scrolls && extent.Lines > block.MaxLines)
            ? Invariant($"it has {extent.Lines} lines, and the box has room for {block.MaxLines}")
            : $"{(pieces.Length > 1 ? Quote.Of(widest) : "it")} is {Compare(needed, block.Area.Width)}; {remedy}";
    }
}
