using LcdBake.Compiler.Memory;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.CodeFixes;

/// <summary>A display's map, with what it takes to get back from its sites to source text.</summary>
internal sealed record DeclaredMap(ProjectId Project, Compilation Compilation, INamedTypeSymbol Display, MapDeclaration Map)
{
    /// <summary>The display on whose attributes a diagnostic lies.</summary>
    public static async Task<DeclaredMap?> FindAsync(Project project, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (project.GetDocument(diagnostic.Location.SourceTree) is not { } document
            || await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return null;
        }

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return root.FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } syntax
            && model.GetDeclaredSymbol(syntax, cancellation) is { } display
            && MapReader.Read(display) is { } map
                ? new DeclaredMap(project.Id, model.Compilation, display, map)
                : null;
    }
}
