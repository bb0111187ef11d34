using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record AnimationDeclaration(Site Site, Place Place, DataType Type, AssetName Animation) : ElementDeclaration(Site)
{
    private const string Argument = "animation";

    public static ElementKind Kind { get; } = new(typeof(AnimationAttribute), IsOnMember: true, source =>
        new AnimationDeclaration(source.Site, Place.Read(source), source.Type!, source.Asset(Argument) ?? new AssetName("")));

    public override DataType ValueType => Type;

    public override IEnumerable<AssetName> Images => [Animation];

    public override PlacedElement? Layout(LayoutContext context) => !Type.IsPlainBool
        ? context.Fail(FaultCode.BadFormat, Site, $"An animation plays while a bool is true, and {Subject} is {Type.Describe()}")
        : ValueRules.LayoutImages(this, Place, Argument, context) switch
        {
            { Images: [{ IsAnimation: false } still] } => context.Fail(FaultCode.BadFormat, Site.At(Argument),
                $"'{still.Id.Name}' is a BakedImage, which has one frame; make it a BakedAnimation, or show it with [Icon]"),
            var placed => placed,
        };

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) =>
        new("Elements.Animation", [Syntax.Box(placed.Area), placed.Images[0].Id.Expression], "bool");
}
