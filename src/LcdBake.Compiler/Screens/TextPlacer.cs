using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Text;
using static System.FormattableString;

namespace LcdBake.Compiler.Screens;

/// <summary>Lays out labels, fields and terminals in every language, and checks their characters and their fit.</summary>
internal sealed class TextPlacer(BuildContext context)
{
    /// <summary>The element, or null if it is faulty. A field with no width reaches to the panel's edge, for now.</summary>
    public PlacedElement? Place(TextDeclaration element)
    {
        var content = TextContent.Of(element, context.Strings, context.Faults);
        BakedAsset? font = element.Font is { } name ? context.FindFont(name, element.Site.At(nameof(element.Font))) : null;
        if (content is null || (element.Font is not null && font is null))
        {
            return null;
        }

        font = font is { IsCellFont: false } ? font : null;
        Typeface face = context.Paint.Face(font?.AsFont());
        int? height = element is TerminalDeclaration ? null : face.LineHeight;
        if (!HasCharacters(element, content, face, font)
            || context.Places.Resolve(element, element.Place, null, height, onGrid: font is null) is not { } area)
        {
            return null;
        }

        if (area.Height < face.LineHeight)
        {
            string argument = element.Place.Rows is null ? nameof(element.Place.Height) : nameof(element.Place.Rows);
            return context.Fail(FaultCode.TextDoesNotFit, element.Site.At(argument), Invariant(
                $"{element.Subject} is {area.Height} dots high, and a line of {Describe(font)} needs {face.LineHeight}"));
        }

        return new PlacedElement(element, Fit(area, element, content, face))
        {
            Font = font,
            Renditions = content.Renditions,
            Repertoire = content.ShowsAnyText ? null : content.Repertoire,
        };
    }

    /// <summary>Checks, once the element's box is final, that all that it is known to show fits.</summary>
    public bool Fits(PlacedElement placed)
    {
        var element = (TextDeclaration)placed.Declaration;
        TextContent content = TextContent.Of(element, context.Strings, [])!;
        TextBlock block = context.Paint.Block(placed.ToTextBox());
        IEnumerable<Phrase> tooLong = content.Format is { } format
            ? Overflows(format, block).Take(1)
            : content.ShowsAnyText && !block.Fits("0".AsSpan()) ? [new Phrase("0")]
            : content.Phrases.Where(phrase => !block.Fits(phrase.Text.AsSpan()));

        int before = context.Faults.Count;
        foreach (Phrase phrase in tooLong)
        {
            context.Fail(FaultCode.TextDoesNotFit, content.Site,
                $"{element.Subject} has no room for {phrase}: {Shortfall(phrase.Text, block, placed)}");
        }

        return context.Faults.Count == before;
    }

    private static string Describe(BakedAsset? font) =>
        font is null ? "the built-in font" : $"font '{font.Id.Name}'{(font.Path is null ? "" : $" ({Quote.Of(font.Path)})")}";

    /// <summary>The longest first, in the invariant culture and then in each language whose letters the font has.</summary>
    private IEnumerable<Phrase> Overflows(FormatProbe format, TextBlock block) =>
        from culture in context.Strings.Cultures.Prepend("").Distinct()
        from text in format.MustFit(culture).OrderByDescending(text => text.Length)
        where block.Face.Shows(text.AsSpan()) && !block.Fits(text.AsSpan())
        select new Phrase(text, Source: culture.Length == 0 ? null : $"culture {culture}");

    /// <summary>Where no size is written, fixed texts get the lines that they have, and the names of a field their width.</summary>
    private Rect Fit(Rect area, TextDeclaration element, TextContent content, Typeface face)
    {
        string[][] texts = [.. content.Phrases.Select(phrase => phrase.Text.TrimEnd('\n').Split('\n'))];
        if (texts.Length > 0 && !element.Place.HasHeight)
        {
            int room = (context.Panel.Height - area.Y) / face.LineHeight;
            area = area with { Height = Math.Min(texts.Max(lines => lines.Length), room) * face.LineHeight };
        }

        if (texts.Length > 0
            && element is FieldDeclaration { Place.HasWidth: false, Style.Align: TextAlign.Left, Type.Kind: not DataKind.Flags })
        {
            int widest = texts.SelectMany(lines => lines).Max(line => face.Measure(line.AsSpan()));
            area = area with { Width = Math.Min(area.Width, Math.Max(widest, face.Advance('0'))) };
        }

        return area;
    }

    private string Shortfall(string text, TextBlock block, PlacedElement placed)
    {
        TextExtent extent = block.Measure(text.AsSpan());
        if (block.MaxLines > 1 && !extent.BrokeWord)
        {
            return Invariant($"it wraps to {extent.Lines} lines, and the box has room for {block.MaxLines}; shorten it or enlarge the box");
        }

        string[] pieces = text.Split(block.MaxLines > 1 ? [' ', '\n'] : ['\n']);
        string widest = pieces.OrderByDescending(piece => block.Face.Measure(piece.AsSpan())).First();
        int needed = block.Face.Measure(widest.AsSpan());
        if (needed <= placed.Area.Width)
        {
            return Invariant($"it has {extent.Lines} lines, and the box has room for {block.MaxLines}");
        }

        int cell = context.Panel.CellWidth;
        string what = pieces.Length > 1 ? Quote.Of(widest) : "it";
        string columns = needed == cell ? "1 column" : Invariant($"{needed / cell} columns");
        string cells = placed.Font is null ? Invariant($" ({columns}, with {placed.Area.Width / cell} free)") : "";
        string remedy = placed.Declaration is FieldDeclaration { Place.HasWidth: false } && placed.Area.Right < context.Panel.Width
            ? Invariant($"with no Width it stops before x = {placed.Area.Right} for the next element on its line, so move one of them")
            : "shorten it, or give it more width or height";
        return Invariant($"{what} is {needed} dots wide and the box {placed.Area.Width}{cells}; {remedy}");
    }

    private bool HasCharacters(TextDeclaration element, TextContent content, Typeface face, BakedAsset? font)
    {
        int before = context.Faults.Count;
        IEnumerable<(string Text, string Name)> texts = content.Format is { } format
            ? [(string.Concat(format.Required), $"the format of {element.Subject}")]
            : content.Phrases.Select(phrase => (phrase.Text, element.IsLive ? $"{phrase} in {element.Subject}" : $"the label {phrase}"));
        foreach ((string text, string name) in texts)
        {
            int[] missing = [.. CharacterSet.CodePointsOf(text).Distinct().Where(codePoint => !face.Shows(codePoint))];
            if (missing.FirstOrDefault(codePoint => Scripts.Drawable(codePoint) != codePoint) is > 0 and var foreign)
            {
                string why = Scripts.IsRightToLeft(foreign) ? "is written from right to left" : "belongs to a script that needs shaping";
                context.Fail(FaultCode.UnsupportedScript, content.Site,
                    $"Cannot draw {name}: {CharacterNames.Describe(foreign)} {why}, which LcdBake does not do; show the text as a picture");
            }
            else if (missing.Length > 0)
            {
                string remedy = font?.Path is null ? "draw it with [Glyph] on the display, or use a font file" : "use a font that has it";
                context.Fail(FaultCode.MissingCharacter, content.Site,
                    $"There is no {string.Join(", ", missing.Select(CharacterNames.Describe))} in {Describe(font)} for {name}; {remedy}");
            }
        }

        return context.Faults.Count == before;
    }
}
