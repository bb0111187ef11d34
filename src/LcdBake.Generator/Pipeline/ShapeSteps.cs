using LcdBake.Compiler;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Generator.Emitting;
using LcdBake.Generator.Reading;
using LcdBake.Symbols;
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
            .. from kind in ElementKinds.All
               where kind.IsOnMember
               select context.Properties<StrayProperty>(kind.Attribute, StrayProperty.OfLive),
        ];

        IncrementalValueProvider<bool> isAlone = context.AnalyzerConfigOptionsProvider.Select(static (all, _) => all.SkipsAnalyzers());
        IncrementalValueProvider<EquatableArray<string>> suspects = displays
            .Combine(isAlone)
            .Choose(static pair => pair.Right || !pair.Left.IsWhole ? pair.Left.Type.MetadataName : null)
            .Gather();
        foreach (IncrementalValuesProvider<StrayProperty> properties in strays)
        {
            context.RegisterSourceOutput(properties.WithTrackingName(Steps.ReadStray), static (output, stray) =>
                output.Add(stray.Implementable is { } property ? StubEmitter.Emit(property, stray.Unread) : null));
            suspects = suspects.Concat(properties.Select(static (stray, _) => stray.Owner));
        }

        // Only the outermost types of suspects meet the compilation, so a sound project does nothing here.
        context.RegisterSourceOutput(
            suspects.SelectMany(static (names, _) => names.Select(name => name.Split('+')[0]).Distinct())
                .Combine(isAlone.Combine(context.CompilationProvider)),
            static (output, pair) => Report(output, pair.Left, pair.Right.Left, pair.Right.Right));
    }

    private static void Report(SourceProductionContext output, string outermost, bool isAlone, Compilation compilation)
    {
        IEnumerable<Fault> faults = (compilation.Assembly.GetTypeByMetadataName(outermost)?.AndNested() ?? []).SelectMany(type => isAlone
            ? ShapeRules.Check(type).Concat(MapReader.Read(type) is { } map ? MapRules.Check(map) : [])
            : ShapeRules.Fatal(type, compilation, output.CancellationToken));
        foreach (Fault fault in faults.Distinct())
        {
            output.ReportDiagnostic(fault.ToDiagnostic(compilation, output.CancellationToken));
        }
    }
}
