using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record CanvasDeclaration(Site Site, Place Place) : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } =
        new(typeof(CanvasAttribute), IsOnMember: true, source => new CanvasDeclaration(source.Site, Place.Read(source)))
        {
            PropertyType = typeof(LcdCanvas),
        };

    public override PlacedElement? Layout(LayoutContext context) =>
        context.Places.Resolve(this, Place, null, null) is { } area ? new PlacedElement(this, area) : null;

    public override CellUse Use(PlacedElement placed, Viewport viewport) => CellUse.Unique;

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) =>
        new("Elements.Canvas", [Syntax.Box(placed.Area)], "global::LcdBake.LcdCanvas");
}
