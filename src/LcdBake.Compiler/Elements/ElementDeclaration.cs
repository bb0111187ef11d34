using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements;

/// <summary>An attribute that puts something on a screen. Each kind overrides the stages of the compiler that concern it.</summary>
/// <param name="Site">The attribute. For an element with a property or method behind it, the site has that member's name.</param>
internal abstract record ElementDeclaration(Site Site)
{
    public Conditions Conditions { get; init; }

    /// <summary>Gets the value that an exported example sets, as text.</summary>
    public string? Sample { get; init; }

    /// <summary>Gets the bytes that C keeps for a string, if that is written.</summary>
    public int? BufferSize { get; init; }

    /// <summary>Gets whether its content changes at run time. Such elements may not overlap each other.</summary>
    public virtual bool IsLive => Site.Member is not null;

    /// <summary>Gets whether it looks the same at all times, in any one language.</summary>
    public virtual bool IsConstant => !IsLive && !Conditions.Any;

    /// <summary>Gets how a message begins a sentence about the element.</summary>
    public virtual string Subject => $"'{Site.Member}'";

    /// <summary>Gets the type of the user's value behind it.</summary>
    public virtual DataType? ValueType => null;

    /// <summary>Gets the font that it names.</summary>
    public virtual AssetName? Font => null;

    /// <summary>Gets the pictures that it names.</summary>
    public virtual IEnumerable<AssetName> Images => [];

    /// <summary>Gets the elements of its class that it shows, such as the items of a menu.</summary>
    public virtual IEnumerable<ElementDeclaration> Children => [];

    /// <summary>Gets whether it blinks all the time.</summary>
    public virtual bool Blinks => false;

    /// <summary>Gets whether it uses the chip's cursor.</summary>
    public virtual bool HasCursor => false;

    /// <summary>Gets whether it is an outline that other elements are drawn in or next to.</summary>
    public virtual bool IsShape => false;

    /// <summary>Gets whether the focus can rest on it.</summary>
    public virtual bool TakesFocus => false;

    /// <summary>The element as it is on a display that one knob operates.</summary>
    /// <param name="canGoBack">Whether a link can lead to its screen.</param>
    public virtual ElementDeclaration ForKnob(bool canGoBack) => this;

    /// <summary>Takes its <see cref="Children"/> from the elements of its class.</summary>
    public virtual ElementDeclaration Adopt(IReadOnlyList<ElementDeclaration> siblings) => this;

    /// <summary>What it will say in its <see cref="Font"/>, which decides the characters that are baked.</summary>
    public virtual IEnumerable<TextContent> Contents(StringTable strings) => [];

    /// <summary>Checks it on its own and gives it a box. Returns null after adding a fault.</summary>
    public abstract PlacedElement? Layout(LayoutContext context);

    /// <summary>Settles what depends on the other elements. Returns null after adding a fault.</summary>
    public virtual PlacedElement? Finish(PlacedElement placed, IReadOnlyList<PlacedElement> neighbours, LayoutContext context) => placed;

    /// <summary>The elements that it becomes after all checks, from the bottom up.</summary>
    public virtual IEnumerable<PlacedElement> Expand(PlacedElement placed) => [placed];

    /// <summary>The box that shows its focus, which can be larger than its own.</summary>
    public virtual Rect FocusBar(PlacedElement placed) => placed.Area;

    /// <summary>The areas that it takes up, in each language.</summary>
    public virtual IEnumerable<Rect> Footprints(PlacedElement placed, PaintContext paint) => placed.Area.IsEmpty ? [] : [placed.Area];

    /// <summary>Whether its value can change a dot of an area, if it is live.</summary>
    public virtual bool Changes(PlacedElement placed, Rect area) => placed.Area.Overlaps(area);

    /// <summary>The x of each of its upright lines. A field with no width stops there.</summary>
    public virtual IEnumerable<int> Walls(PlacedElement placed) => [];

    /// <summary>
    /// The runtime's own element, made as generated code will make it, so that the checks see the real dots of the screen.
    /// Every kind that is not live overrides this, and a live one may, for the part of it that C keeps as a picture.
    /// </summary>
    public virtual ScreenElement CreateModel(PlacedElement placed, Viewport viewport) =>
        throw new InvalidOperationException($"{GetType().Name} cannot be painted at build time.");

    /// <summary>How the cells under it tend to change, if it is not constant.</summary>
    public virtual CellUse Use(PlacedElement placed, Viewport viewport) => CellUse.Repeating;

    /// <summary>The layers whose home address it would move to scroll.</summary>
    public virtual ChipLayers Scrolls(PlacedElement placed, Viewport viewport) => ChipLayers.None;

    /// <summary>Whether it shows characters that the ROM can supply.</summary>
    public virtual bool ShowsCellText(PlacedElement placed) => false;

    /// <summary>The tiles that it can need at one time, if it is not constant. The default is always safe.</summary>
    public virtual TileNeed Tiles(PlacedElement placed, TileProbe probe) => IsLive ? probe.EveryCell : probe.EachState(placed);

    public abstract ElementCall Emit(PlacedElement placed, Viewport viewport);
}
