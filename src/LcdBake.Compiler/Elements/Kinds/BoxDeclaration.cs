using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record BoxDeclaration(Site Site, Rect Box, int Radius, bool Fill) : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(BoxAttribute), IsOnMember: false, source => new BoxDeclaration(
        source.Site,
        new Rect(source.Int("x") ?? 0, source.Int("y") ?? 0, source.Int("width") ?? 0, source.Int("height") ?? 0),
        source.Int(nameof(Radius)) ?? 0,
        source.Bool(nameof(Fill)) == true));

    public override string Subject => "The box";

    public override bool IsShape => true;

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (Radius < 0)
        {
            string message = Invariant($"{Subject} has a radius of {Radius}; it cannot be negative");
            return context.Fail(FaultCode.BadPlace, Site.At(nameof(Radius)), message);
        }

        return context.Places.HasBox(this, Box) ? new PlacedElement(this, Box) : null;
    }

    public override IEnumerable<int> Walls(PlacedElement placed) => [placed.Area.X, Fill ? placed.Area.Right : placed.Area.Right - 1];

    public override ScreenElement CreateModel(PlacedElement placed, Viewport viewport) => new BoxElement(placed.Area, Radius, Fill);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) =>
        new("Elements.Box", [Syntax.Box(placed.Area), Invariant($"radius: {Radius}, fill: {Literal.Of(Fill)}")]);
}
