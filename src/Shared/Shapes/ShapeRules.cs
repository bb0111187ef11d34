using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>LCD301, and what the generator may emit in spite of it. The answers are the same before generation and after.</summary>
internal static class ShapeRules
{
    /// <summary>Whether another file can add a part to the type.</summary>
    public static bool CanExtend(INamedTypeSymbol type) => type.AndParents().All(part => !part.IsFileLocal && IsPartial(part));

    /// <summary>
    /// Whether a part is added to the type. One that lacks <c>partial</c> still gets it if it has <see cref="Dependents"/>:
    /// C# then repeats the one error on the same name, in place of an error for each of them.
    /// </summary>
    public static bool GetsPart(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) =>
        type.AndParents().All(part => !part.IsFileLocal && (IsPartial(part) || Dependents.Exist(part, compilation, cancellation)));

    /// <summary>Whether a display or screen can be given its base class and members.</summary>
    public static bool CanDerive(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Class && CanExtend(type) && LanguageRules.Check(type) is null && ClassShape.Check(type) is null;

    /// <summary>Whether a property waits for an implementation, and has the modifiers, accessors and type for its attribute.</summary>
    public static bool IsSound(IPropertySymbol property) => IsWaiting(property) && PropertyShape.Check(property) is null;

    public static bool IsWaiting(IPropertySymbol property) =>
        property is { IsPartialDefinition: true, IsIndexer: false, Name.Length: > 0 }
        && (property.PartialImplementationPart is not { } implementation || !IsHandWritten(implementation));

    /// <summary>Every fault of one type and its properties. Neighbours can give equal faults.</summary>
    public static IEnumerable<Fault> Check(INamedTypeSymbol type) =>
        !Uses(type) ? []
        : LanguageRules.Check(type) is { } tooOld ? [tooOld]
        : new[] { Closed(type), ClassShape.Check(type) }
            .Concat(type.OurProperties().Select(PropertyShape.Check))
            .Concat(type.OurProperties().Select(CallbackShape.Check))
            .Concat(type.OurMembers().OfType<IMethodSymbol>().Select(ActionShape.Check))
            .OfType<Fault>()
            .Concat(StrayAttributes.Check(type))
            .Concat(MemberNames.Check(type))
            .Concat(UnreadAttributes.Check(type));

    /// <summary>
    /// The faults of <see cref="Check"/> that the generator reports in the analyzer's place: those that lead to errors from C#.
    /// The compiler throws the analyzers' results away when a declaration has an error, which would hide the cause.
    /// </summary>
    public static IEnumerable<Fault> Fatal(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        if (Uses(type) && LanguageRules.Check(type) is { } tooOld)
        {
            return [tooOld];
        }

        // C# can report a screen with a base class of the user's as lacking a member, which says nothing of the cause.
        if (type.Has(Role.Layer) && type.BaseType is { DeclaringSyntaxReferences.IsEmpty: false } && ClassShape.Check(type) is { } derived)
        {
            return [derived];
        }

        Fault? blocker = Closed(type) ?? (type.IsStatic ? ClassShape.Check(type) : null);
        return blocker is not null && Dependents.Exist(type, compilation, cancellation) ? [blocker] : [];
    }

    /// <summary>Whether the user wrote the symbol, or a part of it.</summary>
    public static bool IsHandWritten(ISymbol symbol) =>
        !symbol.IsImplicitlyDeclared && symbol.Locations.Any(location => IsHandWritten(location.SourceTree));

    /// <summary>Roslyn files generated code in a folder with the generator's full name.</summary>
    public static bool IsHandWritten(SyntaxTree? tree) => !AttributeUse.SortKey(tree).Contains("/LcdBake.Generator.LcdBakeGenerator/");

    public static IEnumerable<INamedTypeSymbol> AndParents(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? each = type; each is not null; each = each.ContainingType)
        {
            yield return each;
        }
    }

    public static IEnumerable<INamedTypeSymbol> AndNested(this INamedTypeSymbol type) =>
        type.GetTypeMembers().SelectMany(AndNested).Prepend(type);

    public static IEnumerable<IPropertySymbol> OurProperties(this INamedTypeSymbol type) =>
        type.GetMembers().OfType<IPropertySymbol>().Where(property => property.Has(Role.Live | Role.Asset));

    /// <summary>The properties and methods that have one of our attributes.</summary>
    public static IEnumerable<ISymbol> OurMembers(this INamedTypeSymbol type) => type.GetMembers().Where(IsOurMember);

    /// <summary>A fault on the name of a type or member.</summary>
    public static Fault Wrong(ISymbol symbol, string message) => new(FaultCode.WrongShape, NameOf(symbol), message);

    public static Site NameOf(ISymbol symbol) => symbol is INamedTypeSymbol type
        ? new Site(AttributeUse.MetadataName(type), null, -1)
        : new Site(AttributeUse.MetadataName(symbol.ContainingType), symbol.Name, -1);

    private static bool IsOurMember(ISymbol member) => member is IPropertySymbol or IMethodSymbol && member.Has(Role.Live | Role.Asset);

    private static bool IsPartial(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.All(
        reference => reference.GetSyntax() is TypeDeclarationSyntax syntax && syntax.Modifiers.Any(SyntaxKind.PartialKeyword));

    private static Fault? Closed(INamedTypeSymbol type) =>
        !type.AndNested().Any(part => part.Has(Role.Display | Role.Layer) || part.OurProperties().Any()) ? null
        : type.IsFileLocal ? Wrong(type, $"'{type.Name}' cannot be file-local, as LcdBake adds to it from another file; make it internal")
        : !IsPartial(type) ? Wrong(type, $"'{type.Name}' must be partial, so that LcdBake can add to it")
        : null;

    /// <summary>The only question asked of a type that has nothing to do with LcdBake.</summary>
    private static bool Uses(INamedTypeSymbol type)
    {
        foreach (ISymbol member in type.GetMembers())
        {
            if (member is INamedTypeSymbol nested ? Uses(nested) : IsOurMember(member))
            {
                return true;
            }
        }

        return type.Has(~Role.None);
    }
}
