using System.Collections.Immutable;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace LcdBake.Analyzers;

/// <summary>
/// Keeps a display compiling when one of its own members has a name that <c>LcdDisplay</c> gained later, such as <c>Close</c>. The user's
/// member hides the inherited one, so it means what it always did.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HiddenMemberSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor s_hides =
        new("LCDS001", "CS0108", "The member was free to use before LcdDisplay gained one of the same name.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = [s_hides];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan) is var node
                && context.GetSemanticModel(tree).GetDeclaredSymbol(node, context.CancellationToken) is { } member
                && MemberNames.Hideable.Contains(member.Name)
                && FirstBaseWith(member.ContainingType, member.Name) is { Name: nameof(LcdDisplay) } owner
                && AttributeUse.IsOurs(owner))
            {
                context.ReportSuppression(Suppression.Create(s_hides, diagnostic));
            }
        }
    }

    private static INamedTypeSymbol? FirstBaseWith(INamedTypeSymbol? type, string name) =>
        type?.BaseType is { } parent ? (parent.GetMembers(name).IsEmpty ? FirstBaseWith(parent, name) : parent) : null;
}
