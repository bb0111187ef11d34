using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake.Compiler.Elements.Kinds;

internal sealed record IncludeDeclaration(Site Site, DataType? Part) : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } =
        new(typeof(IncludeAttribute), IsOnMember: false, source => new IncludeDeclaration(source.Site, source.TypeOf("part")));

    public override string Subject => "[Include]";

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (context.Layers[Site.Type] != LayerKind.Screen)
        {
            return context.Fail(FaultCode.WrongShape, Site, "Only a screen can include a part; move [Include] to the screens that show it");
        }

        if (Part is { IsMisplacedLayer: true })
        {
            return null;
        }

        if (Part is null || context.KindOf(Part) != LayerKind.Part)
        {
            return context.Fail(FaultCode.UnknownName, Site.At("part"),
                $"{Part?.ToString() ?? "null"} is no [Part] class of this display; put [Part] on a partial class nested in the display");
        }

        return new PlacedElement(this, default);
    }

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new("Elements.Include", [$"typeof({Part!.Name})"]);
}
