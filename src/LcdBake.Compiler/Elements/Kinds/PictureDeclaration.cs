using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Elements;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record PictureDeclaration(Site Site, Place Place, AssetName Image) : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(PictureAttribute), IsOnMember: false, source =>
        new PictureDeclaration(source.Site, Place.Read(source), source.Asset("image") ?? new AssetName("")));

    public override IEnumerable<AssetName> Images => [Image];

    public override string Subject => $"Picture '{Image.Name}'";

    public override PlacedElement? Layout(LayoutContext context) => ValueRules.LayoutImages(this, Place, "image", context);

    public override ScreenElement CreateModel(PlacedElement placed, Viewport viewport) =>
        new PictureElement(placed.Area.X, placed.Area.Y, placed.Images[0].AsImage());

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) =>
        new("Elements.Picture", [Invariant($"x: {placed.Area.X}, y: {placed.Area.Y}"), ValueRules.EmitImage(placed.Images[0])]);
}
