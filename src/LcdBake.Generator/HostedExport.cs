using LcdBake.Compiler;
using LcdBake.Compiler.Faults;
using LcdBake.Export;
using LcdBake.Export.Model;
using LcdBake.Generator.Pipeline;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace LcdBake.Generator;

/// <summary>The export of a compilation, for a program that hosts Roslyn itself. None of the project's code runs.</summary>
/// <param name="Plan">The plan, or null if the project has no display or any diagnostic is an error.</param>
/// <param name="Diagnostics">The generator's errors, and what a build with LcdBakeExport reports besides.</param>
internal sealed record HostedExport(ExportPlan? Plan, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Compiles the displays and plans their export.</summary>
    /// <param name="compilation">The project, without generated code.</param>
    /// <param name="additionalFiles">Its additional files, among which is the list of its assets.</param>
    /// <param name="ranges">The characters that strings may use, or null for all.</param>
    public static HostedExport Of(CSharpCompilation compilation, IEnumerable<AdditionalText> additionalFiles, string? ranges = null)
    {
        (ExportInput? input, IReadOnlyList<Diagnostic> errors) = Compile(compilation, additionalFiles);
        if (input is null)
        {
            return new HostedExport(null, errors);
        }

        (ExportPlan? plan, EquatableArray<Fault> faults) = ExportSteps.Plan(input with { Ranges = ranges }, CancellationToken.None);
        Diagnostic[] found = [.. faults.Select(fault => fault.ToDiagnostic(compilation, CancellationToken.None))];

        // A #pragma or NoWarn silences a warning, as in a build.
        Diagnostic[] diagnostics =
            [.. errors, .. CompilationWithAnalyzers.GetEffectiveDiagnostics(found, compilation).Where(each => !each.IsSuppressed)];
        return new HostedExport(diagnostics.Any(IsError) ? null : plan, diagnostics);
    }

    /// <summary>Runs the generator for its model. That is null if the project has no display, or one that does not compile.</summary>
    public static (ExportInput? Input, IReadOnlyList<Diagnostic> Errors) Compile(
        CSharpCompilation compilation, IEnumerable<AdditionalText> additionalFiles)
    {
        ExportInput? input = null;
        var generator = new LcdBakeGenerator { OnCompiled = project => input = project };
        var options = (CSharpParseOptions?)compilation.SyntaxTrees.FirstOrDefault()?.Options;
        GeneratorDriver driver = CSharpGeneratorDriver.Create([generator.AsSourceGenerator()], additionalFiles, options);
        Diagnostic[] errors = [.. driver.RunGenerators(compilation).GetRunResult().Diagnostics.Where(IsError)];
        return (input, errors);
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic is { Severity: DiagnosticSeverity.Error, IsSuppressed: false };
}
