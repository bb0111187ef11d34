using System.Collections.Immutable;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace LcdBake.CodeFixes;

/// <summary>Fixes each display as a whole. Roslyn's batch fixer works side by side, and would move two areas to one gap.</summary>
internal sealed class MemoryMapFixAll : FixAllProvider
{
    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(CodeAction.Create("Fix the memory maps", cancellation => FixAsync(fixAllContext, cancellation)));

    private static async Task<Solution> FixAsync(FixAllContext context, CancellationToken cancellation)
    {
        RemedyKind kind = context.CodeActionEquivalenceKey == nameof(RemedyKind.Unpin) ? RemedyKind.Unpin : RemedyKind.Correct;
        List<(DeclaredMap, IReadOnlyList<MapEdit>)> changes = [];
        foreach (Project project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
        {
            ImmutableArray<Diagnostic> diagnostics = await (context is { Scope: FixAllScope.Document, Document: { } document }
                ? context.GetDocumentDiagnosticsAsync(document)
                : context.GetAllDiagnosticsAsync(project)).ConfigureAwait(false);
            var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
            foreach (Diagnostic diagnostic in diagnostics)
            {
                if (await DeclaredMap.FindAsync(project, diagnostic, cancellation).ConfigureAwait(false) is { } declared
                    && seen.Add(declared.Display))
                {
                    changes.Add((declared, MapRemedies.ForAll(declared.Map, IsChosen, kind)));
                }
            }
        }

        return await AttributeRewriter.ApplyAsync(context.Solution, changes, cancellation).ConfigureAwait(false);

        bool IsChosen(Fault fault) => context.DiagnosticIds.Contains(Descriptors.For(fault.Code).Id);
    }
}
