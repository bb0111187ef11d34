using LcdBake.Drawing;
using LcdBake.Formatting;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Elements;

internal sealed class LabelElement(TextRegion region, LocalizedTexts texts) : ScreenElement(region.Area)
{
    private int? _overhang;

    public override string Kind => "Label";

    public override IEnumerable<LocalizedTexts> Texts => [texts];

    public override TextRegion? Region => region;

    public override CellUse Use(Viewport viewport) => region.Scrolls ? CellUse.Repeating : base.Use(viewport);

    /// <summary>A label is not clipped to its box, so an accent or an overhang can reach out of it.</summary>
    public override Rect Reach(PaintContext context) => Area.Inflate(_overhang ??= Overhang(context.Face(region.Font)));

    public override Rect Footprint(PaintContext context) => context.Block(region).AreaOf(Text(context));

    public override void ReadText(VisibleText lines, PaintContext context) => lines.Add(Footprint(context), Text(context));

    public override void Paint(Scene scene, PaintContext context) => Paint(scene, context, region);

    public override void PaintInverted(Scene scene, PaintContext context) => Paint(scene, context, region with { Invert = !region.Invert });

    private void Paint(Scene scene, PaintContext context, TextRegion look)
    {
        long steps = context.Now / region.Pace.StepTicks;
        Due = context.Block(look).Paint(scene, Text(context), scene.Bounds, steps) ? (steps + 1) * region.Pace.StepTicks : Never;
    }

    private ReadOnlySpan<char> Text(PaintContext context) => texts.For(context.Culture)[0].AsSpan();

    private int Overhang(Typeface face) => texts.All.Max(text => face.Overhang(text.AsSpan()));
}
