using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record BarsDeclaration(Site Site, Place Place, int Count, (double Min, double Max) Scale, int Gap)
    : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(BarsAttribute), IsOnMember: true, source => new BarsDeclaration(
        source.Site, Place.Read(source), source.Int("count") ?? 0, ValueRules.ReadScale(source), source.Int(nameof(Gap)) ?? 1))
    {
        PropertyType = typeof(LcdBars),
    };

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (Count < 1 || Gap < 0)
        {
            return Count < 1
                ? context.Fail(FaultCode.BadFormat, Site.At("count"), Invariant($"{Subject} has {Count} bars; it needs at least 1"))
                : context.Fail(FaultCode.BadPlace, Site.At(nameof(Gap)), Invariant($"{Subject} has a gap of {Gap}; it cannot be negative"));
        }

        if (!ValueRules.CheckScale(this, Scale, context) || context.Places.Resolve(this, Place, null, null) is not { } area)
        {
            return null;
        }

        long needed = Count + ((long)Gap * (Count - 1));
        return needed <= area.Width
            ? new PlacedElement(Count == 1 ? this with { Gap = 0 } : this, area)
            : context.Fail(FaultCode.BadPlace, Site.At("count"), Invariant(
                $"{Subject} needs {needed} dots for {Count} bars with gaps of {Gap}, and is {area.Width} wide; ")
                + "widen it, or use fewer bars");
    }

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new(
        "Elements.Bars",
        [Syntax.Box(placed.Area), Invariant($"count: {Count}, {ValueRules.EmitScale(Scale)}, gap: {Gap}")],
        "global::LcdBake.LcdBars");
}
