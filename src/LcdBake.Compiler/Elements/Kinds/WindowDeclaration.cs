using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Elements;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>The place and the background of a <c>[Popup]</c>.</summary>
internal sealed record WindowDeclaration(Site Site, Place Place) : ElementDeclaration(Site)
{
    public override string Subject => "The pop-up";

    public override bool IsShape => true;

    public override PlacedElement? Layout(LayoutContext context) =>
        context.Places.Resolve(this, Place, null, null) is { } area ? new PlacedElement(this, area) : null;

    public override ScreenElement CreateModel(PlacedElement placed, Viewport viewport) => new WindowElement(placed.Area);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new("Elements.Window", [Syntax.Box(placed.Area)]);
}
