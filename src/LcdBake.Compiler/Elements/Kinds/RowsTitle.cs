using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Elements.Rows;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>
/// The heading of a list or a menu. Once it is checked it becomes a label and a line, which no back end has to know from others.
/// </summary>
/// <param name="Text">The text, if it is not translated.</param>
/// <param name="Key">The key of its translations.</param>
internal sealed record RowsTitle(string? Text, string? Key)
{
    /// <summary>A free row of dots, the line, and another that keeps the line apart from a selected first row.</summary>
    private const int RuleHeight = 3;

    /// <summary>Gets the dots that it takes from the top of the box.</summary>
    public int Height { get; private init; }

    /// <summary>Gets the dots that its text takes, with any glyphs that reach out of their line.</summary>
    private int TextHeight { get; init; }

    private int LineHeight { get; init; }

    private EquatableArray<Rendition> Renditions { get; init; }

    public static RowsTitle? Read(IElementSource source) =>
        (source.Text(nameof(MenuAttribute.Title)), source.String(nameof(MenuAttribute.TitleKey))) is var (text, key)
            && (text ?? key) is not null
            ? new RowsTitle(text, key)
            : null;

    public TextContent? Content(RowsDeclaration rows, StringTable strings, List<Fault> faults) => TextContent.Caption(
        rows.Site.At(nameof(MenuAttribute.Title)), rows.Subject, Text, Key, strings, faults, nameof(MenuAttribute.TitleKey));

    /// <summary>Checks it in every language, and gives it its height. Returns null after adding a fault.</summary>
    /// <param name="rows">The list or menu, with its row height filled in.</param>
    /// <param name="area">Its box.</param>
    /// <param name="textHeight">The dots that a line of its font needs.</param>
    /// <param name="text">Its font.</param>
    /// <param name="context">The display.</param>
    public RowsTitle? Layout(RowsDeclaration rows, Rect area, int textHeight, TextRules text, LayoutContext context)
    {
        if (Content(rows, context.Strings, context.Faults) is not { } content || !text.HasCharacters(content, rows))
        {
            return null;
        }

        Rect line = area with { Height = text.Face.LineHeight };
        foreach ((ListColumn column, EquatableArray<Rendition> texts) in Headings(content.Renditions, rows, area.Width, text.Font is null))
        {
            var region = new TextRegion(column.In(line), NoWrap: true);
            if (!text.Fits(content with { Renditions = texts }, rows, region, "shorten the title, or give it more width"))
            {
                return null;
            }
        }

        // Rows of whole cells stay on the cell grid, where they are fastest.
        int grid = rows.RowHeight % LcdPanel.CellHeight == 0 ? LcdPanel.CellHeight : 1;
        return this with
        {
            Height = (textHeight + RuleHeight + grid - 1) / grid * grid,
            TextHeight = textHeight,
            LineHeight = text.Face.LineHeight,
            Renditions = content.Renditions,
        };
    }

    /// <summary>The label and the line, which come and go with the rows.</summary>
    public IEnumerable<PlacedElement> Elements(PlacedElement rows, TextOptions options)
    {
        Rect area = rows.Area;
        int top = (TextHeight - LineHeight + 1) / 2;
        Rect line = area with { Y = area.Y + top, Height = Height - top };
        Site site = rows.Declaration.Site.At(nameof(MenuAttribute.Title)) with { Member = null };
        Conditions conditions = rows.Declaration.Conditions with { InvertWhen = null };
        ConditionTests tests = rows.Tests with { Invert = null };

        var owner = (RowsDeclaration)rows.Declaration;
        foreach ((ListColumn column, EquatableArray<Rendition> texts) in Headings(Renditions, owner, area.Width, rows.Font is null))
        {
            var look = new TextOptions(options.Font, column.Align, Invert: false, Blink: false, NoWrap: true, Scrolls: false);
            var label = new LabelDeclaration(site, new Place(Width: column.Width), look, Text, Key) { Conditions = conditions };
            yield return new PlacedElement(label, column.In(line))
            {
                Font = rows.Font,
                Renditions = texts,
                Tests = tests,
                IsOpaque = rows.IsOpaque,
            };
        }

        int y = area.Y + TextHeight + ((Height - TextHeight - 1) / 2);
        var rule = new LineDeclaration(site.At(nameof(MenuAttribute.TitleKey)), area.X, y, area.Right - 1, y) { Conditions = conditions };
        yield return new PlacedElement(rule, area with { Y = y, Height = 1 }) { Tests = tests };
    }

    /// <summary>The whole title across the rows, or where it has tabs, a heading for each column.</summary>
    private static IEnumerable<(ListColumn Column, EquatableArray<Rendition> Texts)> Headings(
        EquatableArray<Rendition> title, RowsDeclaration rows, int width, bool isCellFont)
    {
        if (rows.Columns.Count < 2 || !title.Any(text => text.Phrases[0].Text.Contains('\t')))
        {
            int margin = isCellFont ? 0 : RowLayout.BakedFontMargin;
            return [(new ListColumn(margin, width - margin, TextAlign.Left), title)];
        }

        return rows.Columns.Select((column, index) => (column, Cells(index)));

        EquatableArray<Rendition> Cells(int index) =>
        [
            .. from text in title
               let cell = text.Phrases[0].Text.Split(['\t'], rows.Columns.Count).ElementAtOrDefault(index) ?? ""
               select text with { Phrases = [new Phrase(cell, text.Phrases[0].Key, text.Phrases[0].Source)] },
        ];
    }
}
