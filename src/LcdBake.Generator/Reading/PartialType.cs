using LcdBake.Compiler;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Reading;

/// <summary>What it takes to add a part to a type: its namespace, and a header for it and for each type around it.</summary>
/// <param name="Namespace">The namespace as C# writes it, or null for the global one.</param>
/// <param name="Headers">Such as <c>partial record struct Outer&lt;T&gt;</c>, outermost first.</param>
/// <param name="MetadataName">The name that tells the type from every other.</param>
internal sealed record PartialType(string? Namespace, EquatableArray<string> Headers, string MetadataName)
{
    public static PartialType Of(INamedTypeSymbol type) => new(
        type.ContainingNamespace.IsGlobalNamespace ? null : Names.Qualified(type.ContainingNamespace)["global::".Length..],
        [.. type.AndParents().Reverse().Select(Header)],
        AttributeUse.MetadataName(type));

    private static string Header(INamedTypeSymbol type)
    {
        string kind = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Interface, _) => "interface",
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, _) => "struct",
            (_, true) => "record",
            _ => "class",
        };
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(Parameter))}>";
        return $"partial {kind} {Names.Identifier(type.Name)}{parameters}";
    }

    private static string Parameter(ITypeParameterSymbol parameter) =>
        parameter.Variance switch { VarianceKind.In => "in ", VarianceKind.Out => "out ", _ => "" } + Names.Identifier(parameter.Name);
}
