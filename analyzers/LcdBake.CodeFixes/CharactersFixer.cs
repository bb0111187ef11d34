using System.Collections.Immutable;
using System.Composition;
using LcdBake.Analyzers.Texts;
using LcdBake.Symbols;
using LcdBake.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace LcdBake.CodeFixes;

/// <summary>Adds the characters that a string needs to its font's <c>Characters</c> or <c>Ranges</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class CharactersFixer : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Descriptors.For(FaultCode.CharacterNotBaked).Id];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => new AllCharacters();

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Project project = context.Document.Project;
        List<Addition> additions = await FindAsync(project, context.Diagnostics, context.CancellationToken).ConfigureAwait(false);
        if (additions is [var first, ..])
        {
            string added = first.Ranges is null ? Quote.Of(first.Characters) : "ASCII";
            context.RegisterCodeFix(
                Fix($"Add {added} to the characters of '{first.Font.Name}'", project.Solution, additions), context.Diagnostics);
        }
    }

    private static CodeAction Fix(string title, Solution solution, List<Addition> additions) =>
        CodeAction.Create(title, cancellation => ApplyAsync(solution, additions, cancellation), nameof(CharactersFixer));

    /// <summary>What each diagnostic asks for, where its font is declared in the solution.</summary>
    private static async Task<List<Addition>> FindAsync(
        Project project, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        Compilation compilation = (await project.GetCompilationAsync(cancellation).ConfigureAwait(false))!;
        return
        [
            .. from diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)
               where diagnostic.Properties.ContainsKey(FontCoverage.FontKey)
               let id = diagnostic.Properties[FontCoverage.FontKey]!
               from font in DocumentationCommentId.GetSymbolsForDeclarationId(id, compilation).OfType<IPropertySymbol>().Take(1)
               from use in AttributeUse.On(font).Take(1)
               where use.Syntax is { } syntax && project.Solution.GetDocumentId(syntax.SyntaxTree) is { } document
                   && project.Solution.ContainsDocument(document)
               select new Addition(
                   font,
                   use,
                   diagnostic.Properties.GetValueOrDefault(FontCoverage.CharactersKey) ?? "",
                   diagnostic.Properties.GetValueOrDefault(FontCoverage.RangesKey)),
        ];
    }

    private static async Task<Solution> ApplyAsync(Solution solution, List<Addition> additions, CancellationToken cancellation)
    {
        var editor = new SolutionEditor(solution);
        foreach (IGrouping<AttributeSyntax, Addition> font in additions.GroupBy(addition => addition.Use.Syntax!))
        {
            DocumentId id = solution.GetDocumentId(font.Key.SyntaxTree)!;
            IEnumerable<int> added = font.SelectMany(addition => CodePoints.Enumerate(addition.Characters)).Distinct();
            DocumentEditor document = await editor.GetDocumentEditorAsync(id, cancellation).ConfigureAwait(false);
            Addition all = font.First() with
            {
                Characters = string.Concat(added.Select(char.ConvertFromUtf32)),
                Ranges = font.Select(addition => addition.Ranges).FirstOrDefault(ranges => ranges is not null),
            };
            document.ReplaceNode(font.Key, Rewrite(all));
        }

        return editor.GetChangedSolution();
    }

    private static AttributeSyntax Rewrite(Addition addition)
    {
        string characters = addition.Characters;
        AttributeSyntax syntax = addition.Use.Syntax!;
        if (SiteLocator.FindArgument(addition.Use.Data, syntax, nameof(FontAttribute.Characters))?.Expression is { } written)
        {
            ExpressionSyntax longer = written is LiteralExpressionSyntax literal
                ? Text(literal.Token.Value as string + characters)
                : BinaryExpression(SyntaxKind.AddExpression, written.WithoutTrivia(), Text(characters));
            syntax = syntax.ReplaceNode(written, longer.WithTriviaFrom(written));
        }
        else if (characters.Length > 0)
        {
            syntax =
                syntax.AddArgumentListArguments(AttributeArgument(NameEquals(nameof(FontAttribute.Characters)), null, Text(characters)));
        }

        // Naming any character turns the default set off, so that is written out too.
        string? ranges = addition.Ranges ?? FontFinder.DefaultRanges(addition.Font);
        return ranges is not null && addition.Use.Argument(nameof(FontAttribute.Ranges)) is null
            ? syntax.AddArgumentListArguments(AttributeArgument(NameEquals(nameof(FontAttribute.Ranges)), null, Text(ranges)))
            : syntax;
    }

    /// <summary>A literal in which icons and other unprintable characters are escaped.</summary>
    private static ExpressionSyntax Text(string text) => ParseExpression(Quote.OneLine(SymbolDisplay.FormatLiteral(text, quote: true)));

    private sealed record Addition(IPropertySymbol Font, AttributeUse Use, string Characters, string? Ranges);

    /// <summary>Many strings add to one attribute, so their fixes are merged before it is edited.</summary>
    private sealed class AllCharacters : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
        {
            List<Addition> additions = [];
            foreach (Project project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
            {
                ImmutableArray<Diagnostic> diagnostics = context is { Scope: FixAllScope.Document, Document: { } document }
                    ? await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false)
                    : await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false);
                additions.AddRange(await FindAsync(project, diagnostics, context.CancellationToken).ConfigureAwait(false));
            }

            return Fix("Add the missing characters to their fonts", context.Solution, additions);
        }
    }
}
