using System.Collections.Immutable;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace LcdBake.Analyzers;

/// <summary>LCD001 to LCD010: a display's memory map.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MemoryMapAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. Rules];

    internal static IEnumerable<DiagnosticDescriptor> Rules =>
        Enum.GetValues(typeof(FaultCode)).Cast<FaultCode>().Where(code => code < FaultCode.FileNotFound).Select(Descriptors.For);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // A display that some other tool wrote is held to the same rules.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (context.Symbol.Has(Role.Display)
            && !context.Options.AnalyzerConfigOptionsProvider.SkipsAnalyzers()
            && MapReader.Read((INamedTypeSymbol)context.Symbol) is { } map)
        {
            // The warning is kept out of MapRules, where any fault means that there is no map.
            IReadOnlyList<Fault> errors = MapRules.Check(map);
            foreach (Fault fault in errors.Count == 0 && OptionRules.CheckCellWidth(map) is { } warning ? [warning] : errors)
            {
                context.ReportDiagnostic(fault.ToDiagnostic(context.Compilation, context.CancellationToken));
            }
        }
    }
}
