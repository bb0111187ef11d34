using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>The method that an edit calls: <c>OnOffsetChanged</c> for <c>Offset</c>.</summary>
internal static class CallbackShape
{
    /// <summary>The method's name; null for a property that input does not edit.</summary>
    public static string? NameFor(IPropertySymbol property) =>
        property.SetMethod is not null && AttributeUse.On(property).Any(Edits) ? $"On{property.Name}Changed" : null;

    /// <summary>The user's method that takes the property's value, if there is one.</summary>
    public static IMethodSymbol? Find(IPropertySymbol property) => Candidates(property).FirstOrDefault(method =>
        method is { Arity: 0, Parameters: [{ RefKind: RefKind.None } only] }
        && SymbolEqualityComparer.Default.Equals(only.Type, property.Type));

    /// <summary>A method with the callback's name and other parameters would never be called. C# itself reports a partial one.</summary>
    public static Fault? Check(IPropertySymbol property) =>
        Find(property) is null && ShapeRules.IsSound(property) && property.Type.TypeKind != TypeKind.Error
        && Candidates(property).FirstOrDefault(method => !ActionShape.LacksDefinition(method)) is { } wrong
            ? ShapeRules.Wrong(wrong, $"An edit cannot call '{wrong.Name}', which must take the new value of '{property.Name}': partial "
                + $"void {wrong.Name}({property.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)} value)")
            : null;

    private static bool Edits(AttributeUse use) => use.Name == nameof(MenuItemAttribute)
        ? !use.Flag(nameof(MenuItemAttribute.ReadOnly))
        : use.Flag(nameof(FieldAttribute.Editable));

    private static IEnumerable<IMethodSymbol> Candidates(IPropertySymbol property) => NameFor(property) is { } name
        ? property.ContainingType.GetMembers(name).OfType<IMethodSymbol>()
            .Where(method => ShapeRules.IsHandWritten(method.PartialImplementationPart ?? method))
        : [];
}
