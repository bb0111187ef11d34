using System.Globalization;
using LcdBake.Compiler.Memory;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace LcdBake.CodeFixes;

/// <summary>Carries edits of a map out on its attributes, in whichever files they are.</summary>
internal static class AttributeRewriter
{
    public static async Task<Solution> ApplyAsync(
        Solution solution,
        IEnumerable<(DeclaredMap Declared, IReadOnlyList<MapEdit> Edits)> changes,
        CancellationToken cancellation)
    {
        var editor = new SolutionEditor(solution);
        foreach ((DeclaredMap declared, IReadOnlyList<MapEdit> edits) in changes)
        {
            foreach (IGrouping<int, MapEdit> group in edits.GroupBy(edit => edit.Site.Attribute))
            {
                AttributeData attribute = declared.Display.GetAttributes()[group.Key];
                if (attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax
                    && solution.GetDocumentId(syntax.SyntaxTree, declared.Project) is { } id
                    && solution.ContainsDocument(id))
                {
                    DocumentEditor document = await editor.GetDocumentEditorAsync(id, cancellation).ConfigureAwait(false);
                    IEnumerable<MapEdit> latest = group.GroupBy(edit => edit.Site, (_, same) => same.Last());
                    document.ReplaceNode(syntax, latest.Aggregate(syntax, (edited, edit) => Rewrite(attribute, edited, edit)));
                }
            }
        }

        return editor.GetChangedSolution();
    }

    private static AttributeSyntax Rewrite(AttributeData attribute, AttributeSyntax syntax, MapEdit edit)
    {
        AttributeArgumentSyntax? argument = SiteLocator.FindArgument(attribute, syntax, edit.Site.Argument);
        if (edit.Value is not { } value)
        {
            return argument is null ? syntax
                : syntax.ArgumentList!.Arguments.Count > 1 ? syntax.RemoveNode(argument, SyntaxRemoveOptions.KeepNoTrivia)!
                : syntax.WithArgumentList(null).WithTrailingTrivia(syntax.GetTrailingTrivia());
        }

        ExpressionSyntax literal = ParseExpression(edit.IsAddress ? Extent.Hex(value) : value.ToString(CultureInfo.InvariantCulture));
        return argument is null
            ? syntax.AddArgumentListArguments(AttributeArgument(NameEquals(edit.Site.Argument!), null, literal))
            : syntax.ReplaceNode(argument.Expression, literal.WithTriviaFrom(argument.Expression));
    }
}
