using System.Collections.Immutable;
using System.Composition;
using LcdBake.Analyzers;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace LcdBake.CodeFixes;

/// <summary>Offers the compiler's remedies for a faulty memory map.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class MemoryMapFixer : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        [.. MemoryMapAnalyzer.Rules.Where(rule => rule.DefaultSeverity == DiagnosticSeverity.Error).Select(rule => rule.Id)];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => new MemoryMapFixAll();

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Project project = context.Document.Project;
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (await DeclaredMap.FindAsync(project, diagnostic, context.CancellationToken).ConfigureAwait(false) is not { } declared)
            {
                continue;
            }

            IEnumerable<Fault> faults = MapRules.Check(declared.Map).Where(fault => Descriptors.For(fault.Code).Id == diagnostic.Id
                && SiteLocator.Locate(fault.Site, declared.Compilation, context.CancellationToken) is var location
                && location.SourceSpan == diagnostic.Location.SourceSpan
                && location.SourceTree?.FilePath == diagnostic.Location.SourceTree?.FilePath);
            foreach (Remedy remedy in faults.SelectMany(fault => MapRemedies.For(declared.Map, fault)))
            {
                Task<Solution> Apply(CancellationToken cancellation) =>
                    AttributeRewriter.ApplyAsync(project.Solution, [(declared, remedy.Edits)], cancellation);
                context.RegisterCodeFix(CodeAction.Create(remedy.Title, Apply, remedy.Kind.ToString()), diagnostic);
            }
        }
    }
}
