using LcdBake.Drawing;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>A value shown as text.</summary>
internal class FieldElement<T>(TextRegion region, ValueText<T> text, T value) : ValueElement<T>(region.Area, value)
{
    public override string Kind => "Field";

    public override IEnumerable<LocalizedTexts> Texts => text.Names is { } names ? [names] : [];

    public override ValueText Text => text;

    public override TextRegion? Region => region;

    public override Rect Reach(PaintContext context) => region.Reach;

    public override Rect Commit(PaintContext context) => base.Commit(context).Union(Reach(context).Intersect(context.Viewport.Bounds));

    public override void ReadText(VisibleText lines, PaintContext context) =>
        lines.Add(Area, text.Of(Shown, context.Block(region), context.Culture));

    public override void Paint(Scene scene, PaintContext context) => Paint(scene, context, region);

    public override void PaintInverted(Scene scene, PaintContext context) => Paint(scene, context, region with { Invert = !region.Invert });

    protected virtual void Paint(Scene scene, PaintContext context, TextRegion look) => PaintValue(scene, context, context.Block(look));

    protected void PaintValue(Scene scene, PaintContext context, TextBlock block)
    {
        ReadOnlySpan<char> shown = text.Of(Shown, block, context.Culture);
        long steps = (context.Now - ShownSince) / region.Pace.StepTicks;

        // An empty field shows nothing, not even an inverted box.
        Due = !shown.IsEmpty && block.Paint(scene, shown, region.Reach, steps) ? ShownSince + ((steps + 1) * region.Pace.StepTicks) : Never;
    }
}
