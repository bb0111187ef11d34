using System.Collections.Immutable;
using LcdBake.Compiler.Faults;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace LcdBake.Analyzers;

/// <summary>LCD301: classes and properties that the generator cannot complete as they are written.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ShapeAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.For(FaultCode.WrongShape)];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // A declaration that some other tool wrote is held to the same rules.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        Fault[] faults = [.. ShapeRules.Check(type)];
        if (faults.Length == 0 || context.Options.AnalyzerConfigOptionsProvider.SkipsAnalyzers())
        {
            return;
        }

        foreach (Fault fault in faults.Except(ShapeRules.Fatal(type, context.Compilation, context.CancellationToken)))
        {
            context.ReportDiagnostic(fault.ToDiagnostic(context.Compilation, context.CancellationToken));
        }
    }
}
