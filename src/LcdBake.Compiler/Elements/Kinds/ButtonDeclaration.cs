using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Elements.Controls;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>A button: a menu's action or link with a box of its own.</summary>
/// <param name="Site">The attribute.</param>
/// <param name="Place">Its place.</param>
/// <param name="Options">Its font.</param>
/// <param name="Image">Its picture, in place of a caption.</param>
/// <param name="Shortcut">The key that pushes it wherever the focus is.</param>
/// <param name="Item">What it does, and its caption. It is the button's one child.</param>
internal sealed record ButtonDeclaration(
    Site Site, Place Place, TextOptions Options, AssetName? Image, LcdKey? Shortcut, MenuItemDeclaration Item)
    : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(ButtonAttribute), IsOnMember: true, source => new ButtonDeclaration(
        source.Site,
        Place.Read(source),
        TextOptions.Read(source),
        source.Asset(nameof(Image)),
        (LcdKey?)source.Int(nameof(Shortcut)),
        MenuItemDeclaration.Read(source) with { Site = source.Site.At("caption") }));

    public override bool TakesFocus => true;

    public override AssetName? Font => Options.Font;

    public override IEnumerable<AssetName> Images => Image is null ? [] : [Image];

    public override IEnumerable<ElementDeclaration> Children => [Item];

    public override IEnumerable<TextContent> Contents(StringTable strings) => Caption(strings, []) is { } caption ? [caption] : [];

    public override bool ShowsCellText(PlacedElement placed) => placed.Font is null && Image is null;

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (Problem(context) is var (argument, message))
        {
            return Item.Type is { IsMisplacedLayer: true } ? null : context.Fail(FaultCode.BadFormat, Site.At(argument), message);
        }

        if (Caption(context.Strings, context.Faults) is not { } caption
            || TextRules.Find(this, context) is not { } text
            || !text.HasCharacters(caption, this))
        {
            return null;
        }

        if (caption.Phrases.FirstOrDefault(phrase => phrase.Text.Contains('\n')) is { } broken)
        {
            return context.Fail(FaultCode.TextDoesNotFit, caption.Site, $"{Subject} has no room for {broken}: a button has one line");
        }

        BakedAsset? picture = Image is null ? null : context.FindImage(Image, Site.At(nameof(Image)));
        return Image is not null && picture is null ? null : LayoutBox(caption, text, picture, context);
    }

    /// <summary>How the runtime paints it.</summary>
    public static ButtonFace FaceOf(PlacedElement placed) =>
        new(placed.Area, placed.Font?.AsFont(), placed.Images is [var picture] ? picture.AsImage() : null);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new(
        "Controls.Button",
        [
            Options.Emit(placed),
            "picture: " + (placed.Images is [var picture] ? ValueRules.EmitImage(picture) : "null"),
            "shortcut: " + (Shortcut is { } key ? Literal.Member(key) : "null"),
        ]);

    private (string? Argument, string Message)? Problem(LayoutContext context) => this switch
    {
        { Item.Type: { } type } when !Item.IsLinkIn(context) =>
            (null, $"A button runs a method, or goes to a screen or pop-up of its display, and {Subject} is {type}"),
        { Shortcut: < LcdKey.Up or > LcdKey.F6 } => (nameof(Shortcut), $"The shortcut of {Subject} is no LcdKey"),
        { Image: not null } when (Item.Caption ?? Item.Key) is not null =>
            (nameof(Image), "A button has a caption, a Key or an Image, and only one of them"),
        _ => null,
    };

    private TextContent? Caption(StringTable strings, List<Fault> faults) =>
        TextContent.Caption(Item.Site, "A button without an Image", Image is null ? Item.Caption : "", Item.Key, strings, faults);

    private PlacedElement? LayoutBox(TextContent caption, TextRules text, BakedAsset? picture, LayoutContext context)
    {
        Phrase widest = caption.Phrases.OrderByDescending(phrase => text.Face.Measure(phrase.Text.AsSpan())).First();
        (int width, int height) = picture?.AsImage() is { } image
            ? (image.Width, image.Height)
            : (text.Face.Measure(widest.Text.AsSpan()), text.Face.LineHeight);
        int side = picture is null && text.Font is null ? context.Viewport.CellWidth : ButtonFace.BracketMargin;

        // Buttons that are placed by rows are one line each, so that they can stand on neighbouring rows.
        int framed = height + (2 * ButtonFace.FrameMargin);
        bool hasFrame = Place.Y is { } y && y <= context.Places.Height - framed;
        if (context.Places.Resolve(this, Place, width + (2 * side), hasFrame ? framed : height) is not { } area)
        {
            return null;
        }

        if (area.Width < width || area.Height < height)
        {
            string content = picture is null ? widest.ToString() : $"picture '{picture.Id.Name}'";
            return context.Fail(FaultCode.TextDoesNotFit, Site.At(picture is null ? caption.Site.Argument : nameof(Image)), Invariant(
                $"{Subject} has no room for {content}: it needs {width} x {height} dots, and the button has {area.Width} x {area.Height}"));
        }

        return new PlacedElement(this, area)
        {
            Font = text.Font,
            Images = picture is null ? [] : [picture],
            Repertoire = caption.Repertoire,
            Children = [new PlacedElement(Item with { Captions = caption.Renditions }, default)],
        };
    }
}
