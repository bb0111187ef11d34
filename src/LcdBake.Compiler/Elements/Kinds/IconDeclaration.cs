using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record IconDeclaration(Site Site, Place Place, DataType Type, EquatableArray<AssetName> Choices) : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(IconAttribute), IsOnMember: true, source =>
        new IconDeclaration(source.Site, Place.Read(source), source.Type!, [.. source.Assets("images")]));

    public override DataType ValueType => Type;

    public override IEnumerable<AssetName> Images => Choices;

    private string? Problem => (Type.Kind, Choices.Count) switch
    {
        (not (DataKind.Bool or DataKind.Enum or DataKind.Flags or DataKind.Integer), _) =>
            $"An icon is picked by a bool, enum or int, and {Subject} is {Type}",
        (_, 0) => $"{Subject} names no picture",
        (DataKind.Integer, _) or (DataKind.Bool, 1) => null,
        var (_, count) when count != Type.Choices.Count => Invariant(
            $"{Subject} has {Type.Choices.Count} values ({string.Join(", ", Type.Choices)}) and {count} pictures; name one for each"),
        _ => null,
    };

    public override PlacedElement? Layout(LayoutContext context) =>
        Problem is { } problem ? context.Fail(FaultCode.BadFormat, Site, problem) : ValueRules.LayoutImages(this, Place, "images", context);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new(
        $"Elements.Icon<{Type.Code}>",
        [Syntax.Box(placed.Area), ValueRules.EmitChoices(Type, placed.Images.Count), .. placed.Images.Select(ValueRules.EmitImage)],
        Type.Code);
}
