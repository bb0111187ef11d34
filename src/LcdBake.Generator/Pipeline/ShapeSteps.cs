using LcdBake.Compiler;
using LcdBake.Compiler.Faults;
using LcdBake.Generator.Emitting;
using LcdBake.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Pipeline;

/// <summary>The steps for declarations of the wrong shape, whose aim is that the user sees one error and no cascade.</summary>
internal static class ShapeSteps
{
    public static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<DisplayModel> displays,
        params IncrementalValuesProvider<StrayProperty>[] assets)
    {
        IncrementalValuesProvider<StrayProperty>[] strays =
        [
            .. assets,
            context.Properties<FieldAttribute, StrayProperty>(StrayProperty.OfLive),
            context.Properties<BarAttribute, StrayProperty>(StrayProperty.OfLive),
            context.Properties<IconAttribute, StrayProperty>(StrayProperty.OfLive),
            context.Properties<TerminalAttribute, StrayProperty>(StrayProperty.OfLive),
            context.Properties<CanvasAttribute, StrayProperty>(StrayProperty.OfLive),
        ];

        IncrementalValueProvider<EquatableArray<Fault>> faults = displays.SelectMany(static (display, _) => display.FatalFaults).Gather();
        foreach (IncrementalValuesProvider<StrayProperty> properties in strays)
        {
            context.RegisterSourceOutput(properties, static (output, stray) =>
                output.Add(stray.Implementable is { } property ? StubEmitter.Emit(property) : null));
            faults = faults
                .Combine(properties.SelectMany(static (stray, _) => stray.FatalFaults).Gather())
                .Select(static (pair, _) => new EquatableArray<Fault>([.. pair.Left.Union(pair.Right)]));
        }

        context.Report(faults.SelectMany(static (all, _) => all));
    }
}
