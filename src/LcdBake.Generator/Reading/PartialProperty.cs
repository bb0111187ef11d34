using LcdBake.Compiler;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Reading;

/// <summary>What it takes to implement a partial property.</summary>
/// <param name="Owner">The type that has it.</param>
/// <param name="Name">Its name, unescaped.</param>
/// <param name="Field">The name of the field behind it.</param>
/// <param name="Header">Its modifiers, type and name, as the implementation repeats them.</param>
/// <param name="Accessors">Each accessor with its modifiers, such as <c>private set</c>.</param>
internal sealed record PartialProperty(PartialType Owner, string Name, string Field, string Header, EquatableArray<string> Accessors)
{
    /// <summary>Gets the method that a menu calls after an edit of the property.</summary>
    public EditCallback? Callback { get; init; }

    public static PartialProperty Of(IPropertySymbol property, PartialType? owner = null)
    {
        var syntax = (PropertyDeclarationSyntax)property.DeclaringSyntaxReferences[0].GetSyntax();
        string reference = property.RefKind switch { RefKind.Ref => "ref ", RefKind.RefReadOnly => "ref readonly ", _ => "" };
        string prefix = property.IsStatic ? "s_lcd" : "_lcd";
        return new PartialProperty(
            owner ?? PartialType.Of(property.ContainingType),
            property.Name,
            Names.Private(property.ContainingType, prefix + property.Name),
            $"{Words(syntax.Modifiers)} {reference}{Names.Qualified(property.Type)} {Names.Identifier(property.Name)}",
            [
                .. from accessor in syntax.AccessorList?.Accessors ?? default
                   where !accessor.IsKind(SyntaxKind.UnknownAccessorDeclaration)
                   select Words([.. accessor.Modifiers, accessor.Keyword]),
            ])
        {
            Callback = EditCallback.Of(property),
        };
    }

    private static string Words(IEnumerable<SyntaxToken> tokens) => string.Join(" ", tokens.Select(token => token.Text));
}
