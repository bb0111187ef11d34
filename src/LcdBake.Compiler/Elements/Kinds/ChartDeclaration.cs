using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record ChartDeclaration(Site Site, Place Place, (double Min, double Max) Scale, ChartStyle Style, bool Sweep)
    : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(ChartAttribute), IsOnMember: true, source => new ChartDeclaration(
        source.Site,
        Place.Read(source),
        ValueRules.ReadScale(source),
        (ChartStyle)(source.Int(nameof(Style)) ?? 0),
        source.Bool(nameof(Sweep)) == true))
    {
        PropertyType = typeof(LcdChart),
    };

    public override PlacedElement? Layout(LayoutContext context) =>
        Style is not (ChartStyle.Line or ChartStyle.Area)
            ? context.Fail(FaultCode.BadFormat, Site.At(nameof(Style)), "Style is ChartStyle.Line or ChartStyle.Area")
        : ValueRules.CheckScale(this, Scale, context) && context.Places.Resolve(this, Place, null, null) is { } area
            ? new PlacedElement(this, area)
        : null;

    public override CellUse Use(PlacedElement placed, Viewport viewport) => CellUse.Unique;

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new(
        "Elements.Chart",
        [Syntax.Box(placed.Area), ValueRules.EmitScale(Scale), Literal.Member(Style), $"sweep: {Literal.Of(Sweep)}"],
        "global::LcdBake.LcdChart");
}
