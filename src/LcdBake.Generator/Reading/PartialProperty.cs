using LcdBake.Compiler;
using LcdBake.Compiler.Faults;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Reading;

/// <summary>What it takes to implement a partial property.</summary>
/// <param name="Owner">The type that has it.</param>
/// <param name="Name">Its name, unescaped.</param>
/// <param name="Header">Its modifiers, type and name, as the implementation repeats them.</param>
/// <param name="Accessors">Each accessor with its modifiers, such as <c>private set</c>.</param>
internal sealed record PartialProperty(PartialType Owner, string Name, string Header, EquatableArray<string> Accessors)
{
    public static PartialProperty Of(IPropertySymbol property, PartialType? owner = null)
    {
        var syntax = (PropertyDeclarationSyntax)property.DeclaringSyntaxReferences[0].GetSyntax();
        string reference = property.RefKind switch { RefKind.Ref => "ref ", RefKind.RefReadOnly => "ref readonly ", _ => "" };
        return new PartialProperty(
            owner ?? PartialType.Of(property.ContainingType),
            property.Name,
            $"{Words(syntax.Modifiers)} {reference}{Names.Qualified(property.Type)} {Names.Identifier(property.Name)}",
            [.. (syntax.AccessorList?.Accessors ?? default).Select(accessor => Words([.. accessor.Modifiers, accessor.Keyword]))]);
    }

    private static string Words(IEnumerable<SyntaxToken> tokens) => string.Join(" ", tokens.Select(token => token.Text));
}

/// <summary>A property with one of our attributes that cannot be given its real implementation.</summary>
/// <param name="Implementable">The property, if it can at least be given one that throws.</param>
/// <param name="FatalFaults">What the generator must report, because the compiler will stop before the analyzers run.</param>
internal sealed record StrayProperty(PartialProperty? Implementable, EquatableArray<Fault> FatalFaults)
{
    public static StrayProperty Of(IPropertySymbol property)
    {
        EquatableArray<Fault> fatal = [.. ShapeRules.Fatal(property)];
        return new StrayProperty(fatal.Count == 0 && ShapeRules.CanImplement(property) ? PartialProperty.Of(property) : null, fatal);
    }

    /// <summary>Null for a property of a screen, which its display implements.</summary>
    public static StrayProperty? OfLive(IPropertySymbol property) => DisplayReader.Implements(property) ? null : Of(property);
}
