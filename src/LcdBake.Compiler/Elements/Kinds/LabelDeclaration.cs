using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record LabelDeclaration(Site Site, Place Place, TextOptions Options, string? Text, string? Key = null)
    : TextDeclaration(Site, Place, Options)
{
    public static ElementKind Kind { get; } = new(typeof(LabelAttribute), IsOnMember: false, source => new LabelDeclaration(
        source.Site, Place.Read(source), TextOptions.Read(source), source.Text("text"), source.String(nameof(Key))));

    public override string Subject => "The label";

    public override bool IsConstant => base.IsConstant && !Options.Scrolls;

    protected override bool HugsText => !Place.HasWidth;

    public override IEnumerable<Rect> Footprints(PlacedElement placed, PaintContext paint)
    {
        TextBlock block = paint.Block(Region(placed));
        return placed.Renditions.Select(text => block.AreaOf(text.Phrases[0].Text.AsSpan()));
    }

    public override ScreenElement CreateModel(PlacedElement placed, Viewport viewport) => new LabelElement(
        Region(placed), new LocalizedTexts([.. placed.Renditions.Select(text => (text.Culture, new[] { text.Phrases[0].Text }))]));

    public override TileNeed Tiles(PlacedElement placed, TileProbe probe) => Options.Scrolls ? probe.EveryCell : probe.EachState(placed);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new(
        "Elements.Label",
        [
            Options.Emit(placed, HugsText),
            Key is null ? Literal.Of(placed.Renditions[0].Phrases[0].Text) : TextOptions.Emit(placed.Renditions),
        ]);

    protected override TextContent? Content(StringTable strings, List<Fault> faults) =>
        TextContent.Caption(Site.At("text"), "A label", Text, Key, strings, faults);
}
