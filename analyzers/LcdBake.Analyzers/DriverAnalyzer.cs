using System.Collections.Immutable;
using LcdBake.Analyzers.Driver;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers;

/// <summary>LCD401 to LCD403: hand-written calls on the driver.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DriverAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        Descriptors.For(FaultCode.OperandOutOfRange),
        Descriptors.For(FaultCode.HandSetAreas),
        Descriptors.For(FaultCode.CommandInAutoMode),
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationBlockStartAction(Watch);
    }

    /// <summary>Roslyn visits every call anyway, so a body that never touches the driver costs one comparison of names for each.</summary>
    private static void Watch(OperationBlockStartAnalysisContext context)
    {
        bool used = false;
        context.RegisterOperationAction(
            call =>
            {
                if (Operations.IsDriver(((IInvocationOperation)call.Operation).TargetMethod.ContainingType))
                {
                    used = true;
                }
            },
            OperationKind.Invocation);
        context.RegisterOperationBlockEndAction(end =>
        {
            foreach (IOperation root in used ? end.OperationBlocks : [])
            {
                var body = new MethodBody(root);
                IEnumerable<Diagnostic> ofValues = body.UsesStandIns ? [] : OperandRule.Check(body).Concat(HandSetRule.Check(body));
                foreach (Diagnostic diagnostic in ofValues.Concat(AutoModeRule.Check(body)))
                {
                    end.ReportDiagnostic(diagnostic);
                }
            }
        });
    }
}
