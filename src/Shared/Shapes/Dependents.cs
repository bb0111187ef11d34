using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>Code that fails to compile without the members that are generated for a type, or for a type inside it.</summary>
internal static class Dependents
{
    /// <summary>Whether there seems to be any, by names alone. This reads the whole project, so ask it only of a faulty type.</summary>
    public static bool Exist(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        IEnumerable<IdentifierNameSyntax> names = compilation.SyntaxTrees
            .Where(ShapeRules.IsHandWritten)
            .SelectMany(tree => tree.GetRoot(cancellation).DescendantNodes().OfType<IdentifierNameSyntax>());
        return type.AndNested().Any(part =>
            part.OurProperties().Any(ShapeRules.IsWaiting) || (part.Has(Role.Display) && names.Any(name => Means(name, part))));
    }

    /// <summary>The display's own name anywhere, or inside it the name of a member that it is given.</summary>
    private static bool Means(IdentifierNameSyntax name, INamedTypeSymbol display) =>
        name.Identifier.ValueText == display.Name
        || (name.Parent is not NameEqualsSyntax
            && display.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == name.SyntaxTree && part.Span.Contains(name.Span))
            && MemberNames.IsGiven(display, name.Identifier.ValueText));
}
