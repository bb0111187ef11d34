using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>What fails to compile without the generated members of a type.</summary>
internal enum Dependence
{
    None,
    Bodies,
    Declarations,
}

/// <summary>Finds out, by names alone, what depends on a type. It reads the whole project, so it is asked only of a faulty type.</summary>
internal static class Dependents
{
    public static Dependence Of(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        if (type.AndNested().SelectMany(ShapeRules.OurProperties).Any(ShapeRules.IsWaiting))
        {
            return Dependence.Declarations;
        }

        INamedTypeSymbol[] displays = [.. type.AndNested().Where(each => each.Has(Role.Display))];
        IdentifierNameSyntax[] names =
        [
            .. from tree in compilation.SyntaxTrees
               where displays.Length > 0 && ShapeRules.IsHandWritten(tree)
               from name in tree.GetRoot(cancellation).DescendantNodes().OfType<IdentifierNameSyntax>()
               select name,
        ];

        // The layout's constants are the only generated members that a declaration can use.
        return !names.Any(name => displays.Any(display => Means(name, display))) ? Dependence.None
            : names.Any(name => name.Identifier.ValueText == MemberNames.Layout && !IsInBody(name)) ? Dependence.Declarations
            : Dependence.Bodies;
    }

    private static bool Means(IdentifierNameSyntax name, INamedTypeSymbol display) =>
        name.Identifier.ValueText == display.Name
        || (display.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == name.SyntaxTree && part.Span.Contains(name.Span))
            && MemberNames.IsGiven(display, name.Identifier.ValueText)
            && name.Parent is not NameEqualsSyntax);

    private static bool IsInBody(SyntaxNode node) =>
        node.Ancestors().Any(parent => parent is StatementSyntax or ArrowExpressionClauseSyntax);
}
