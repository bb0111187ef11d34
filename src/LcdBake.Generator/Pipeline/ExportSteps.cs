using LcdBake.Compiler;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Faults;
using LcdBake.Export;
using LcdBake.Export.Model;
using LcdBake.Generator.Reading;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Pipeline;

/// <summary>The steps that give the compiled displays to the C back end.</summary>
internal static class ExportSteps
{
    /// <summary>Collects the project. It is null if it has no display, or anything in it has not compiled.</summary>
    public static IncrementalValueProvider<ExportInput?> Gather(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<(DisplayModel Model, DisplayOutcome Outcome)> displays,
        IncrementalValueProvider<EquatableArray<BakedAsset>> fonts,
        IncrementalValueProvider<EquatableArray<BakedAsset>> images) => displays
        .Select(static (each, _) => (each.Model.Declaration?.Map.Site, Display: each.Model.IsWhole ? each.Outcome.Display : null))
        .Gather()
        .Combine(fonts.Combine(images))
        .Combine(context.CompilationProvider.Select(static (compilation, _) => compilation.AssemblyName ?? ""))
        .Select(static (pair, _) =>
        {
            ((var all, (var allFonts, var allImages)), string name) = pair;
            bool isSound = all.Count > 0 && all.All(each => each.Display is not null)
                && allFonts.Concat(allImages).All(each => each.Table.Count > 0);
            return isSound ? new ExportInput(name, [.. all.Select(each => (each.Site!.Value, each.Display!))], allFonts, allImages) : null;
        });

    /// <summary>In a project that sets LcdBakeExport, plans the export only to report what C cannot do as C# does.</summary>
    public static void Check(IncrementalGeneratorInitializationContext context, IncrementalValueProvider<ExportInput?> project) =>
        context.Publish(project
            .Combine(context.AnalyzerConfigOptionsProvider.Select(
                static (options, _) => (Exports: options.ExportsToC(), Ranges: options.ExportRanges())))
            .SelectMany(static (pair, _) =>
                pair is ({ } input, (true, var ranges)) ? [input with { Ranges = ranges }] : Array.Empty<ExportInput>())
            .Select(static (input, cancellation) => new Product(null, Plan(input, cancellation).Faults))
            .WithTrackingName(Steps.CheckExport));

    /// <summary>Plans an export. There is no plan after a bug of the back end's own.</summary>
    public static (ExportPlan? Plan, EquatableArray<Fault> Faults) Plan(ExportInput input, CancellationToken cancellation) =>
        Guard.Run<(ExportPlan?, EquatableArray<Fault>)>(
            input.Displays[0].Site,
            () =>
            {
                var plan = ExportPlan.Of(input, cancellation);
                return (plan, [.. plan.Faults]);
            },
            fault => (null, [fault]));
}
