using LcdBake.Compiler;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Screens;
using LcdBake.Generator.Emitting;
using LcdBake.Generator.Reading;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace LcdBake.Generator.Pipeline;

/// <summary>The steps that compile each display with the assets that it names, and write it.</summary>
internal static class DisplaySteps
{
    private static readonly DisplayOutcome s_nothing = new(null, [], []);

    public static IncrementalValuesProvider<(DisplayModel Model, DisplayOutcome Outcome)> Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<TranslatedDisplay> displays,
        IncrementalValueProvider<EquatableArray<BakedAsset>> fonts,
        IncrementalValueProvider<EquatableArray<BakedAsset>> images)
    {
        IncrementalValuesProvider<(DisplayModel Model, DisplayOutcome Outcome)> compiled = displays
            .Combine(fonts.Combine(images))
            .Select(static (pair, _) => (pair.Left.Model, Input: Gather(pair.Left, pair.Right.Left, pair.Right.Right)))
            .Select(static (each, cancellation) => (each.Model, Compile(each.Input, cancellation)))
            .WithTrackingName(Steps.CompileDisplay);

        context.Publish(compiled.Select(static (each, _) => Write(each.Model, each.Outcome)));
        context.RegisterSourceOutput(
            compiled.Where(static each => each.Outcome.MapFaults.Count > 0).Combine(context.CompilationProvider),
            static (output, pair) => MarkIfSuppressed(output, pair.Left.Model, pair.Left.Outcome.MapFaults, pair.Right));
        return compiled;
    }

    private static DisplayInput? Gather(TranslatedDisplay display, EquatableArray<BakedAsset> fonts, EquatableArray<BakedAsset> images) =>
        display.Model.Declaration is { } declaration ? DisplayInput.Gather(declaration, display.Strings, fonts, images) : null;

    private static DisplayOutcome Compile(DisplayInput? input, CancellationToken cancellation) => input is null
        ? s_nothing
        : Guard.Run(input.Display.Map.Site, () => DisplayCompiler.Compile(input, cancellation), fault => new(null, [fault], []));

    private static Product Write(DisplayModel model, DisplayOutcome outcome) => model.IsWhole && outcome.Display is { } display
        ? Guard.Run(
            model.Declaration!.Map.Site,
            () => new Product(DisplayEmitter.Emit(model, display), outcome.Faults),
            fault => new Product(StubDisplayEmitter.Emit(model, []), [fault]))
        : new Product(model.GetsPart ? StubDisplayEmitter.Emit(model, outcome.MapFaults) : null, outcome.Faults);

    /// <summary>A bad map builds if its errors are suppressed. The display then throws, but the layout's constants cannot.</summary>
    private static void MarkIfSuppressed(SourceProductionContext output, DisplayModel model, EquatableArray<Fault> map, Compilation project)
    {
        IEnumerable<Diagnostic> errors = map.Select(fault => fault.ToDiagnostic(project, output.CancellationToken));
        bool failsBuild = CompilationWithAnalyzers.GetEffectiveDiagnostics(errors, project)
            .Any(error => error is { Severity: DiagnosticSeverity.Error, IsSuppressed: false });
        if (!failsBuild && model.GetsPart && model.IsFree(MemberNames.Layout))
        {
            output.Add(StubDisplayEmitter.EmitObsoleteLayout(model, map[0]));
        }
    }
}
