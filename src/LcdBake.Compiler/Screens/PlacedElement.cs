using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;
using LcdBake.CompilerServices;
using LcdBake.Drawing;

namespace LcdBake.Compiler.Screens;

/// <summary>An element that has passed its checks, with all that was left open decided.</summary>
/// <param name="Declaration">What the user wrote.</param>
/// <param name="Area">Its box in dots.</param>
internal sealed record PlacedElement(ElementDeclaration Declaration, Rect Area)
{
    /// <summary>Gets the font; null for the built-in font on the cell grid.</summary>
    public BakedAsset? Font { get; init; }

    public EquatableArray<BakedAsset> Images { get; init; }

    public EquatableArray<Rendition> Renditions { get; init; }

    /// <summary>Gets the characters that the element can show, or null if it can show any.</summary>
    public string? Repertoire { get; init; }

    public TextStyle Style => (Declaration as TextDeclaration)?.Style ?? new TextStyle();

    public bool HugsText => Declaration is LabelDeclaration { Place.HasWidth: false };

    public TextBox ToTextBox() => new(Area.X, Area.Y, Area.Width, Area.Height)
    {
        Font = Font?.AsFont(),
        Align = Style.Align,
        Invert = Style.Invert,
        Blink = Style.Blink,
        HugsText = HugsText,
    };

    /// <summary>
    /// The runtime's own element, made as generated code will make it, so that the checks see the very dots of the screen.
    /// Null for a value that has no looks until run time.
    /// </summary>
    public Element? ToRuntime(LcdPanel panel) => Declaration switch
    {
        LabelDeclaration =>
            Elements.Label(ToTextBox(), [.. Renditions.Select(text => new Translation(text.Culture, text.Phrases[0].Text))]),
        PictureDeclaration => Elements.Picture(Area.X, Area.Y, Images[0].AsImage()),
        LineDeclaration line => Elements.Line(line.X1, line.Y1, line.X2, line.Y2),
        BoxDeclaration box => Elements.Box(Area.X, Area.Y, Area.Width, Area.Height, box.Radius, box.Fill),
        TerminalDeclaration terminal => Elements.Terminal(ToTextBox(), panel.CellWidth, terminal.Cursor),
        _ => null,
    };

    /// <summary>The element with only the texts of one language, which saves asking the build machine for that culture.</summary>
    public PlacedElement In(string culture) =>
        Renditions.Count > 1 ? this with { Renditions = [Renditions.First(text => text.Culture == culture)] } : this;
}
