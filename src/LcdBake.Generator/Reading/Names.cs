using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Generator.Reading;

/// <summary>Names as generated code writes them.</summary>
internal static class Names
{
    private static readonly SymbolDisplayFormat s_qualified = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string Qualified(ISymbol symbol) => symbol.ToDisplayString(s_qualified);

    /// <summary>Escapes keywords, and the words that are keywords only where a type is named.</summary>
    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None
            ? name
            : "@" + name;

    /// <summary>A name for a private generated member: the wanted one, unless the user has it.</summary>
    public static string Private(INamedTypeSymbol type, string wanted) =>
        MemberNames.IsFree(type, wanted) ? wanted : $"{wanted}_{Fingerprint.Of(wanted)}";

    /// <summary>False for a symbol that has no name yet, or repeats a name, both of which C# reports.</summary>
    public static bool IsFirstOfItsName(ISymbol symbol) =>
        symbol is { Name.Length: > 0, ContainingSymbol: INamespaceOrTypeSymbol parent }
        && SymbolEqualityComparer.Default.Equals(
            symbol, parent.GetMembers(symbol.Name).FirstOrDefault(other => other.MetadataName == symbol.MetadataName));
}
