using LcdBake.Compiler.Faults;
using LcdBake.Screens;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>What a class must be like to become a display, a screen, a part or a pop-up.</summary>
internal static class ClassShape
{
    private const string UseAPart = "to share elements, put them in a [Part] class and [Include] it in each screen";

    public static Fault? Check(INamedTypeSymbol type)
    {
        bool display = type.Has(Role.Display);
        if (type.TypeKind != TypeKind.Class || (!display && !type.Has(Role.Layer)))
        {
            return null;
        }

        string generatedBase = display ? nameof(LcdDisplay) : $"Lcd{Roles.KindOf(type)}";
        string? problem = type switch
        {
            { IsStatic: true } => "cannot be static, because it is used through an instance",
            { IsAbstract: true } when !display => $"cannot be abstract, because its display creates it; {UseAPart}",
            { Arity: > 0 } => "cannot be generic; remove its type parameters",
            { IsRecord: true } => $"cannot be a record, because it derives from {generatedBase}; make it a class",
            { BaseType: { SpecialType: not SpecialType.System_Object, TypeKind: not TypeKind.Error } parent }
                when !AttributeUse.IsOurs(parent) || parent.Name != generatedBase =>
                $"cannot derive from '{parent.Name}', because it derives from {generatedBase}; remove the base class"
                    + (display ? "" : $", and {UseAPart}"),
            _ when type.DeclaringSyntaxReferences.Any(part => part.GetSyntax() is TypeDeclarationSyntax { ParameterList: not null }) =>
                "cannot have a primary constructor; "
                    + (display ? "write an ordinary one that ends in ': this(bus)'" : "its display creates it"),
            _ => display ? DisplayProblem(type) : ScreenProblem(type),
        };
        return problem is null ? null : ShapeRules.Wrong(type, $"{(display ? "Display" : Noun(type))} '{type.Name}' {problem}");
    }

    /// <summary>How a message begins a sentence about a screen, a part or a pop-up.</summary>
    public static string Noun(INamedTypeSymbol layer) => Roles.KindOf(layer) is var kind && kind == LayerKind.Popup ? "Pop-up" : $"{kind}";

    /// <summary>
    /// Whether a class derives, through one of the user's, from a base whose abstract member only the generator implements.
    /// </summary>
    public static bool InheritsAbstractPlan(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            if (parent.GetMembers(MemberNames.CreateScreenPlan) is [var plan, ..]
                && (AttributeUse.IsOurs(parent) || ShapeRules.IsHandWritten(plan)))
            {
                return plan.IsAbstract;
            }
        }

        return false;
    }

    /// <summary>Whether the user has written the constructor that a display is given.</summary>
    public static bool HasBusConstructor(INamedTypeSymbol display) => display.InstanceConstructors.Any(IsBusConstructor);

    private static string? DisplayProblem(INamedTypeSymbol display) =>
        display.Has(Role.Layer)
            ? $"cannot also be a {Noun(display).ToLowerInvariant()}; put [{Roles.KindOf(display)}] on a class nested in it"
        : HasBusConstructor(display)
            ? "gets a generated constructor that takes only an LcdBus; "
                + "remove yours, or give it another parameter and end it in ': this(bus)'"
        : null;

    private static bool IsBusConstructor(IMethodSymbol constructor) =>
        constructor.Parameters is [{ Type: { Name: nameof(LcdBus) } type, RefKind: RefKind.None }]
        && AttributeUse.IsOurs(type)
        && ShapeRules.IsHandWritten(constructor);

    private static string? ScreenProblem(INamedTypeSymbol screen)
    {
        if (screen.ContainingType?.Has(Role.Display) != true)
        {
            return "must be nested directly in a class that has [Lcd]";
        }

        if (new[] { Role.Screen, Role.Part, Role.Popup }.Count(role => screen.Has(role)) > 1)
        {
            return "can have only one of [Screen], [Part] and [Popup]";
        }

        IMethodSymbol[] constructors = [.. screen.InstanceConstructors.Where(ShapeRules.IsHandWritten)];
        if (constructors.Length > 0 && !constructors.Any(IsCallable))
        {
            return "needs a public or internal constructor without parameters, because its display creates it";
        }

        if (screen.GetMembers().Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }))
        {
            return "cannot have required members, because its display creates it";
        }

        return MemberNames.IsFree(screen, MemberNames.CreateScreenPlan)
            ? null
            : $"gets a generated member named '{MemberNames.CreateScreenPlan}'; give yours another name";
    }

    private static bool IsCallable(IMethodSymbol constructor) =>
        constructor.Parameters.IsEmpty
        && constructor.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;
}
