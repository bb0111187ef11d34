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

    public override bool ShowsCellText(PlacedElement placed) => placed.Font is null && !Options.Invert && Options.Padding == 0;

    public override PlacedElement? Layout(LayoutContext context)
    {
        TextContent? content = Content(context.Strings, context.Faults);
        if (TextRules.Find(this, context) is not { } text || content is null)
        {
            return null;
        }

        (int lineHeight, int padding) = (text.Face.LineHeight, Options.Padding);
        if (padding < 0 || padding > context.Places.Width / 2)
        {
            return context.Fail(FaultCode.BadPlace, Site.At(nameof(Options.Padding)), Invariant(
                $"{Subject} has a padding of {padding}; it cannot be negative, and must leave room for the text"));
        }

        int least = lineHeight + (2 * padding);
        if (!text.HasCharacters(content, this)
            || Options.Scroll.Resolve(this, Options.Scrolls, text.Face, context) is not { } pace
            || context.Places.Resolve(this, Place, null, FillsHeight ? null : least, text.Font is null && padding == 0) is not { } area)
        {
            return null;
        }

        if (area.Height < least)
        {
            string argument = Place.Rows is null ? nameof(Place.Height) : nameof(Place.Rows);
            string padded = padding > 0 ? "with its padding " : "";
            return context.Fail(FaultCode.TextDoesNotFit, Site.At(argument), Invariant(
                $"{Subject} is {area.Height} dots high, and a line of {text.FontName} {padded}needs {least}"));
        }

        // Where no height is written, fixed texts get the lines that they have.
        if (content.Phrases.Any() && !Place.HasHeight)
        {
            int lines = content.Phrases.Max(phrase => phrase.Text.TrimEnd('\n').Split('\n').Length);
            int room = context.Places.Height - area.Y - (2 * padding);
            area = area with { Height = (Math.Min(lines, room / lineHeight) * lineHeight) + (2 * padding) };
        }

        return new PlacedElement(this, Narrow(area.Inflate(-padding), content, text.Face).Inflate(padding))
        {
            Pace = pace,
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
        Rect clip = staysInBox ? placed.Area : new Rect(0, 0, context.Places.Width, context.Places.Height);
        string cure = !staysInBox ? "move it away from the edge"
            : ClipsToBox ? "use a font that does not, or one without those characters"
            : "give it more Padding";
        var block = new TextBlock(Region(placed), text.Face);
        InkRules? ink = Ink(placed, context);
        ink?.Check(this, block, (clip.Y, clip.Bottom), cure, context);
        ink?.CheckEnds(this, block, staysInBox ? phrase => block.AreaOf(phrase.AsSpan()) : _ => clip, cure, context);
        return true;
    }

    /// <summary>Null for the built-in font, whose glyphs stay in their cells.</summary>
    protected InkRules? Ink(PlacedElement placed, LayoutContext context) =>
        placed.Font is null ? null : new InkRules(placed.Font, [.. Contents(context.Strings)]);
}
