using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;
using LcdBake.Screens;

namespace LcdBake.Compiler.Screens;

/// <summary>Places the elements of a display's screens, parts and pop-ups: each on its own, and then against the others.</summary>
internal sealed class ScreenLayout(LayoutContext display)
{
    /// <summary>The parts by the metadata name of their class; null for a faulty one.</summary>
    private readonly Dictionary<string, PlacedLayer?> _parts = [];

    /// <summary>The layers in the order of their declaration, or null if any is faulty.</summary>
    public IReadOnlyList<PlacedLayer>? Place(IReadOnlyList<LayerDeclaration> layers, CancellationToken cancellation)
    {
        foreach (LayerDeclaration part in layers.Where(layer => layer.Kind == LayerKind.Part))
        {
            _parts[part.Site.Type] = Place(part, cancellation);
        }

        PlacedLayer[] placed =
            [.. layers.Select(layer => layer.Kind == LayerKind.Part ? _parts[layer.Site.Type] : Place(layer, cancellation))
                .OfType<PlacedLayer>()];
        IReadOnlyList<PlacedLayer> checkedLayers = BlinkRules.Apply(placed, display);
        return placed.Length == layers.Count ? checkedLayers : null;
    }

    private PlacedLayer? Place(LayerDeclaration layer, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        LayoutContext context = display with { HasBrokenMembers = layer.HasBrokenMembers };
        if (layer.Window is null)
        {
            return PlaceElements(layer, context) is { } elements ? new PlacedLayer(layer, [.. elements], [.. Stack(elements)]) : null;
        }

        if (layer.Window.Layout(context) is not { Area: var area } window)
        {
            return null;
        }

        context = context with { Places = new PlaceRules("pop-up", area.Width, area.Height, context.Viewport.CellWidth, context.Faults) };
        if (PlaceElements(layer, context) is not { } inside)
        {
            return null;
        }

        PlacedElement[] moved = [window, .. inside.Select(element => element with { Area = element.Area.Offset(area.X, area.Y) })];
        return new PlacedLayer(layer, [.. moved], [.. Stack(moved)]);
    }

    private List<PlacedElement>? PlaceElements(LayerDeclaration layer, LayoutContext context)
    {
        // A class with several items and no menu gets one error, not one for each.
        ElementDeclaration[] repeated = [.. layer.Elements.OfType<MenuItemDeclaration>().Skip(1)];
        List<PlacedElement> alone = [.. layer.Elements.Except(repeated).Select(element => element.Layout(context)).OfType<PlacedElement>()];
        PlacedElement[] neighbours = [.. Stack(alone)];
        List<PlacedElement> placed = [.. alone.Select(each => each.Declaration.Finish(each, neighbours, context)).OfType<PlacedElement>()];

        PlacedElement[] stack = [.. Stack(placed)];
        bool isSound = CheckIncludes(placed, context) && OverlapRules.Check(stack, context);
        var conditions = new ConditionRules(layer, context);
        if (!conditions.AreSound || !isSound || placed.Count < layer.Elements.Count)
        {
            return null;
        }

        return
        [
            .. from element in placed
               let settled = conditions.Resolve(element) with { IsOpaque = OverlapRules.HidesOthers(element, stack, context.Paint) }
               from part in settled.Declaration.Expand(settled)
               select part,
        ];
    }

    private bool CheckIncludes(List<PlacedElement> placed, LayoutContext context)
    {
        IncludeDeclaration[] includes = [.. placed.Select(element => element.Declaration).OfType<IncludeDeclaration>()];
        if (includes.GroupBy(include => include.Part).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            context.Faults.Add(
                new Fault(FaultCode.ElementsOverlap, twice.Last().Site, $"{twice.Key} is included twice; remove one", twice.First().Site));
            return false;
        }

        return includes.All(include => _parts[include.Part!.MetadataName!] is not null);
    }

    private IEnumerable<PlacedElement> Stack(IEnumerable<PlacedElement> elements) => elements.SelectMany(element =>
        element.Declaration is IncludeDeclaration include ? _parts[include.Part!.MetadataName!]?.Stack ?? []
        : !element.Area.IsEmpty ? [element]
        : Enumerable.Empty<PlacedElement>());
}
