using System.Collections.Immutable;
using System.Composition;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace LcdBake.CodeFixes;

/// <summary>Adds <c>partial</c> to a class or property, and to the types around it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class PartialFixer : CodeFixProvider
{
    private const string Title = "Add 'partial'";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Descriptors.For(FaultCode.WrongShape).Id];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(async (context, document, diagnostics) =>
    {
        int[] positions = await PositionsAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false);
        return await InsertAsync(document, positions, context.CancellationToken).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        int[] positions = await PositionsAsync(context.Document, context.Diagnostics, context.CancellationToken).ConfigureAwait(false);
        if (positions.Length > 0)
        {
            var action = CodeAction.Create(Title, cancellation => InsertAsync(context.Document, positions, cancellation), Title);
            context.RegisterCodeFix(action, context.Diagnostics);
        }
    }

    private static async Task<Document> InsertAsync(Document document, int[] positions, CancellationToken cancellation)
    {
        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(positions.Select(position => new TextChange(new TextSpan(position, 0), "partial "))));
    }

    /// <summary>Where the word goes. It must be the last modifier, so that is just before the keyword or the property's type.</summary>
    private static async Task<int[]> PositionsAsync(
        Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        SemanticModel model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return
        [
            .. diagnostics.Select(diagnostic => root.FindNode(diagnostic.Location.SourceSpan))
                .Where(LacksPartial)
                .Where(node => node is not PropertyDeclarationSyntax property || LacksNothingElse(property, model, cancellation))
                .SelectMany(node => node.AncestorsAndSelf().Where(LacksPartial))
                .Select(node => (node as TypeDeclarationSyntax)?.Keyword.SpanStart ?? ((PropertyDeclarationSyntax)node).Type.SpanStart)
                .Distinct()
                .OrderBy(position => position),
        ];
    }

    private static bool LacksPartial(SyntaxNode node) =>
        node is MemberDeclarationSyntax member and (TypeDeclarationSyntax or PropertyDeclarationSyntax)
        && !member.Modifiers.Any(SyntaxKind.PartialKeyword);

    /// <summary>A property with code of its own, or one that the generator could not implement, would gain an error from C#.</summary>
    private static bool LacksNothingElse(PropertyDeclarationSyntax syntax, SemanticModel model, CancellationToken cancellation) =>
        syntax is { Initializer: null, ExplicitInterfaceSpecifier: null, AccessorList.Accessors: var accessors }
        && accessors.All(accessor => accessor is { Body: null, ExpressionBody: null })
        && model.GetDeclaredSymbol(syntax, cancellation) is { IsAbstract: false, IsExtern: false } property
        && !property.ContainingType.AndParents().Any(type => type.IsFileLocal)
        && property.Has(Role.Live | Role.Asset)
        && AttributeUse.On(property).All(use => !PropertyShape.Needs(property, use.Name).Any());
}
