using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements;

/// <summary>An element that has passed its checks, with all that was left open decided.</summary>
/// <param name="Declaration">What the user wrote.</param>
/// <param name="Area">Its box in dots.</param>
internal sealed record PlacedElement(ElementDeclaration Declaration, Rect Area)
{
    /// <summary>Gets the font; null for the built-in font.</summary>
    public BakedAsset? Font { get; init; }

    public EquatableArray<BakedAsset> Images { get; init; }

    /// <summary>Gets its text, or the names of its values, in each language.</summary>
    public EquatableArray<Rendition> Renditions { get; init; }

    /// <summary>Gets the characters that the element can show, or null if it can show any.</summary>
    public string? Repertoire { get; init; }

    /// <summary>Gets the rows of dots above and below its box that a field's tall glyphs can reach.</summary>
    public (int Above, int Below) Overhang { get; init; }

    /// <summary>Gets the columns of dots beside its box that a field's leaning glyphs can reach.</summary>
    public (int Left, int Right) SideOverhang { get; init; }

    /// <summary>Gets the pace of its marquee, if it has one.</summary>
    public MarqueePace Pace { get; init; } = MarqueePace.Default;

    public EquatableArray<PlacedElement> Children { get; init; }

    public ConditionTests Tests { get; init; }

    /// <summary>Gets whether it clears its box, because it appears on top of other text or values.</summary>
    public bool IsOpaque { get; init; }

    /// <summary>Gets whether no other element shares a cell with it, so that the chip can blink it.</summary>
    public bool OwnsCells { get; init; }

    public ScreenElement CreateModel(Viewport viewport) => Declaration.CreateModel(this, viewport);

    public ElementCall Emit(Viewport viewport) => Declaration.Emit(this, viewport);

    /// <summary>
    /// The element with only the texts of one language, so that painting it needs no culture data from the build machine.
    /// </summary>
    public PlacedElement In(string culture) =>
        Renditions.Count > 1 ? this with { Renditions = [Renditions.First(text => text.Culture == culture)] } : this;
}
