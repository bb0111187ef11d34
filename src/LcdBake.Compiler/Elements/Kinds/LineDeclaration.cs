using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record LineDeclaration(Site Site, int X1, int Y1, int X2, int Y2) : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(LineAttribute), IsOnMember: false, source =>
        new LineDeclaration(source.Site, source.Int("x1") ?? 0, source.Int("y1") ?? 0, source.Int("x2") ?? 0, source.Int("y2") ?? 0));

    public override string Subject => "The line";

    public override bool IsShape => true;

    public override PlacedElement? Layout(LayoutContext context) =>
        context.Places.HasPoint(this, ("x1", X1), ("y1", Y1)) && context.Places.HasPoint(this, ("x2", X2), ("y2", Y2))
            ? new PlacedElement(this, new Rect(X1, Y1, 1, 1).Union(new Rect(X2, Y2, 1, 1)))
            : null;

    public override IEnumerable<int> Walls(PlacedElement placed) => X1 == X2 ? [placed.Area.X] : [];

    public override ScreenElement CreateModel(PlacedElement placed, Viewport viewport)
    {
        LineDeclaration line = MovedTo(placed.Area);
        return new LineElement(line.X1, line.Y1, line.X2, line.Y2);
    }

    public override ElementCall Emit(PlacedElement placed, Viewport viewport)
    {
        LineDeclaration line = MovedTo(placed.Area);
        return new("Elements.Line", [Invariant($"x1: {line.X1}, y1: {line.Y1}, x2: {line.X2}, y2: {line.Y2}")]);
    }

    /// <summary>In a pop-up, the box has moved by the pop-up's corner, and the ends move with it.</summary>
    private LineDeclaration MovedTo(Rect area)
    {
        (int x, int y) = (area.X - Math.Min(X1, X2), area.Y - Math.Min(Y1, Y2));
        return this with { X1 = X1 + x, Y1 = Y1 + y, X2 = X2 + x, Y2 = Y2 + y };
    }
}
