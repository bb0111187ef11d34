using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements;

/// <summary>An element that shows text in a box. It is laid out in every language, and its characters and its fit are checked.</summary>
internal abstract record TextDeclaration(Site Site, Place Place, TextOptions Options) : ElementDeclaration(Site)
{
    public override AssetName? Font => Options.Font;

    public override bool Blinks => Options.Blink;

    /// <summary>Gets whether its box reaches to the bottom edge by default, and is not one line high.</summary>
    protected virtual bool FillsHeight => false;

    /// <summary>Gets whether only the width of its text is inverted or blinks.</summary>
    protected virtual bool HugsText => false;

    /// <summary>Gets whether ink that reaches above or below its box is cut off.</summary>
    protected virtual bool ClipsToBox => false;

    public override IEnumerable<TextContent> Contents(StringTable strings) => Content(strings, []) is { } content ? [content] : [];

    public override bool ShowsCellText(PlacedElement placed) => placed.Font is null && !Options.Invert;

    public override PlacedElement? Layout(LayoutContext context)
    {
        TextContent? content = Content(context.Strings, context.Faults);
        if (TextRules.Find(this, context) is not { } text || content is null)
        {
            return null;
        }

        int lineHeight = text.Face.LineHeight;
        if (!text.HasCharacters(content, this)
            || context.Places.Resolve(this, Place, null, FillsHeight ? null : lineHeight, onGrid: text.Font is null) is not { } area)
        {
            return null;
        }

        if (area.Height < lineHeight)
        {
            string argument = Place.Rows is null ? nameof(Place.Height) : nameof(Place.Rows);
            return context.Fail(FaultCode.TextDoesNotFit, Site.At(argument), Invariant(
                $"{Subject} is {area.Height} dots high, and a line of {text.FontName} needs {lineHeight}"));
        }

        // Where no height is written, fixed texts get the lines that they have.
        if (content.Phrases.Any() && !Place.HasHeight)
        {
            int lines = content.Phrases.Max(phrase => phrase.Text.TrimEnd('\n').Split('\n').Length);
            area = area with { Height = Math.Min(lines, (context.Places.Height - area.Y) / lineHeight) * lineHeight };
        }

        return new PlacedElement(this, Narrow(area, content, text.Face))
        {
            Font = text.Font,
            Renditions = content.Renditions,
            Repertoire = content.ShowsAnyText ? null : content.Repertoire,
        };
    }

    public override PlacedElement? Finish(PlacedElement placed, IReadOnlyList<PlacedElement> neighbours, LayoutContext context) =>
        Fits(placed, context, "shorten it, or give it more width or height") ? placed : null;

    /// <summary>What it will say, or null after adding a fault.</summary>
    protected abstract TextContent? Content(StringTable strings, List<Fault> faults);

    /// <summary>Makes a box with no written width narrower.</summary>
    protected virtual Rect Narrow(Rect area, TextContent content, Typeface face) => area;

    protected TextRegion Region(PlacedElement placed) => Options.ToRegion(placed, HugsText);

    /// <summary>Checks, once the box is final, that all that the element is known to show fits.</summary>
    protected bool Fits(PlacedElement placed, LayoutContext context, string remedy)
    {
        var text = new TextRules(placed.Font, context);
        if (!text.Fits(Content(context.Strings, [])!, this, Region(placed), remedy))
        {
            return false;
        }

        // Light ink outside an inverted box would not show.
        bool staysInBox = ClipsToBox || Options.Invert || Conditions.InvertWhen is not null;
        Ink(placed, context)?.Check(
            this,
            new TextBlock(Region(placed), text.Face),
            staysInBox ? (placed.Area.Y, placed.Area.Bottom) : (0, context.Places.Height),
            staysInBox ? "use a font with a taller line, or one without those characters" : "move it away from the edge",
            context);
        return true;
    }

    /// <summary>Null for the built-in font, whose glyphs stay in their cells.</summary>
    protected InkRules? Ink(PlacedElement placed, LayoutContext context) =>
        placed.Font is null ? null : new InkRules(placed.Font, [.. Contents(context.Strings)]);
}
