using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record ConditionDeclaration(Site Site, DataType Type) : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } =
        new(typeof(ConditionAttribute), IsOnMember: true, source => new ConditionDeclaration(source.Site, source.Type!));

    public override DataType ValueType => Type;

    public bool HasSoundType => Type.IsPlainBool || Type.Kind is DataKind.Enum or DataKind.Flags;

    public override PlacedElement? Layout(LayoutContext context) => HasSoundType
        ? new PlacedElement(this, default)
        : context.Fail(FaultCode.BadFormat, Site, $"A condition is a bool or an enum, and {Subject} is {Type.Describe()}");

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) =>
        new(Type.IsPlainBool ? "Elements.Condition" : $"Elements.Condition<{Type.Code}>", [], Type.Code);
}
