using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>
/// LCD301, and what the generator may emit in spite of it. The answers are the same before generation and after.
/// The compiler throws the analyzers' results away when a declaration has an error, such as a partial property that nothing
/// implements. So the faults that lead to one come from the generator (<see cref="Fatal"/>), and all others from the analyzer.
/// </summary>
internal static class ShapeRules
{
    /// <summary>Whether another file can add a part to the type.</summary>
    public static bool CanExtend(INamedTypeSymbol type) => type.AndParents().All(part => !part.IsFileLocal && IsPartial(part));

    /// <summary>Whether the property waits for an implementation that another file can give, even if only one that throws.</summary>
    public static bool CanImplement(IPropertySymbol property) => IsWaiting(property) && CanExtend(property.ContainingType);

    /// <summary>Whether a display or screen can be given its base class and members.</summary>
    public static bool CanDerive(INamedTypeSymbol type) => CanExtend(type) && ClassShape.Check(type) is null;

    /// <summary>Whether a property has one of our attributes, and the modifiers, accessors and type that it asks for.</summary>
    public static bool IsWellShaped(IPropertySymbol property) => property.Has(Role.Live | Role.Asset) && PropertyShape.Check(property) is null;

    /// <summary>What the generator reports for a display or a property. Neighbours give equal faults: keep the distinct ones.</summary>
    public static IEnumerable<Fault> Fatal(ISymbol symbol)
    {
        INamedTypeSymbol type = symbol as INamedTypeSymbol ?? symbol.ContainingType;
        return LanguageRules.Check(type) is { } tooOld ? [tooOld]
            : symbol is IPropertySymbol property && IsWaiting(property) ? type.AndParents().Select(Closed).OfType<Fault>()
            : [];
    }

    /// <summary>The faults that the analyzer reports for one type and its properties.</summary>
    public static IEnumerable<Fault> Check(INamedTypeSymbol type)
    {
        if (!Uses(type) || LanguageRules.Check(type) is not null)
        {
            return [];
        }

        bool extended = type.AndNested().Any(part => part.Has(Role.Display | Role.Screen) || part.OurProperties().Any());
        bool fatal = type.AndNested().SelectMany(OurProperties).Any(IsWaiting);
        Fault? closed = extended && !fatal ? Closed(type) : null;
        return new[] { closed, ClassShape.Check(type) }
            .Concat(type.OurProperties().Select(PropertyShape.Check))
            .OfType<Fault>()
            .Concat(StrayAttributes.Check(type))
            .Concat(MemberNames.Check(type));
    }

    public static bool IsPartial(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.All(
        reference => reference.GetSyntax() is TypeDeclarationSyntax syntax && syntax.Modifiers.Any(SyntaxKind.PartialKeyword));

    /// <summary>Whether the user wrote the symbol, or a part of it. Roslyn files generated code under the generator's assembly name.</summary>
    public static bool IsHandWritten(ISymbol symbol) =>
        !symbol.IsImplicitlyDeclared
        && symbol.Locations.Any(location => !("/" + AttributeUse.SortKey(location.SourceTree)).Contains("/LcdBake.Generator/"));

    public static IEnumerable<INamedTypeSymbol> AndParents(this INamedTypeSymbol type) =>
        type.ContainingType is { } parent ? parent.AndParents().Prepend(type) : [type];

    public static IEnumerable<INamedTypeSymbol> AndNested(this INamedTypeSymbol type) =>
        type.GetTypeMembers().SelectMany(AndNested).Prepend(type);

    public static IEnumerable<IPropertySymbol> OurProperties(this INamedTypeSymbol type) =>
        type.GetMembers().OfType<IPropertySymbol>().Where(property => property.Has(Role.Live | Role.Asset));

    /// <summary>A fault on the name of a type or member.</summary>
    public static Fault Wrong(ISymbol symbol, string message) => new(FaultCode.WrongShape, NameOf(symbol), message);

    public static Site NameOf(ISymbol symbol) => symbol is INamedTypeSymbol type
        ? new Site(AttributeUse.MetadataName(type), null, -1)
        : new Site(AttributeUse.MetadataName(symbol.ContainingType), symbol.Name, -1);

    private static bool IsWaiting(IPropertySymbol property) =>
        property is { IsPartialDefinition: true, IsIndexer: false }
        && (property.PartialImplementationPart is not { } implementation || !IsHandWritten(implementation));

    private static Fault? Closed(INamedTypeSymbol type) =>
        type.IsFileLocal ? Wrong(type, $"'{type.Name}' cannot be file-local, because LcdBake adds to it from another file; make it internal")
        : !IsPartial(type) ? Wrong(type, $"'{type.Name}' must be partial, so that LcdBake can add to it")
        : null;

    /// <summary>The only question asked of a type that has nothing to do with LcdBake.</summary>
    private static bool Uses(INamedTypeSymbol type)
    {
        foreach (ISymbol member in type.GetMembers())
        {
            if (member is INamedTypeSymbol nested ? Uses(nested) : member is IPropertySymbol && member.Has(Role.Live | Role.Asset))
            {
                return true;
            }
        }

        return type.Has(~Role.None);
    }
}
