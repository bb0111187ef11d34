using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record BarDeclaration(Site Site, Place Place, DataType Type, (double Min, double Max) Scale, bool Vertical)
    : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(BarAttribute), IsOnMember: true, source => new BarDeclaration(
        source.Site, Place.Read(source), source.Type!, ValueRules.ReadScale(source), source.Bool(nameof(Vertical)) == true)
    {
        Origin = source.Double(nameof(Origin)),
    });

    /// <summary>Gets the value that it grows from, if that is written.</summary>
    public double? Origin { get; init; }

    public override DataType ValueType => Type;

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (!Type.IsNumber)
        {
            return context.Fail(FaultCode.BadFormat, Site, $"A bar shows a number, and {Subject} is {Type}");
        }

        if (!ValueRules.CheckScale(this, Scale, context))
        {
            return null;
        }

        if (Origin is { } origin && !(origin >= Scale.Min && origin <= Scale.Max))
        {
            return context.Fail(FaultCode.BadFormat, Site.At(nameof(Origin)), Invariant(
                $"{Subject} goes from {Scale.Min} to {Scale.Max}, and its Origin of {origin} must lie within that"));
        }

        (int? width, int? height) = (Vertical ? context.Viewport.CellWidth : null, Vertical ? null : LcdPanel.CellHeight);
        return context.Places.Resolve(this, Place, width, height) is { } area ? new PlacedElement(this, area) : null;
    }

    public override TileNeed Tiles(PlacedElement placed, TileProbe probe) =>
        probe.Bar(placed.Area, end: Vertical ? placed.Area with { Height = 1 } : placed.Area with { Width = 1 }, Origin is null ? 1 : 2);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new(
        $"Elements.Bar<{Type.Code}>",
        [
            Syntax.Box(placed.Area),
            ValueRules.EmitScale(Scale) + (Origin is { } origin ? $", origin: {Literal.Of(origin)}" : "")
                + $", vertical: {Literal.Of(Vertical)}",
            "static value => (double?)value",
        ],
        Type.Code);
}
