using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>What a class must be like to become an <c>LcdDisplay</c> or an <c>LcdScreen</c>.</summary>
internal static class ClassShape
{
    public static Fault? Check(INamedTypeSymbol type)
    {
        bool display = type.Has(Role.Display);
        if (type.TypeKind != TypeKind.Class || (!display && !type.Has(Role.Screen)))
        {
            return null;
        }

        string generatedBase = display ? nameof(LcdDisplay) : nameof(LcdScreen);
        string? problem = type switch
        {
            { IsStatic: true } => "cannot be static, because it is used through an instance",
            { IsAbstract: true } when !display => "cannot be abstract, because its display creates it",
            { Arity: > 0 } => "cannot be generic; remove its type parameters",
            { IsRecord: true } => $"cannot be a record, because it derives from {generatedBase}; make it a class",
            { BaseType: { SpecialType: not SpecialType.System_Object, TypeKind: not TypeKind.Error } parent }
                when !AttributeUse.IsOurs(parent) || parent.Name != generatedBase =>
                $"cannot derive from '{parent.Name}', because it derives from {generatedBase}; remove the base class",
            _ when type.DeclaringSyntaxReferences.Any(part => part.GetSyntax() is TypeDeclarationSyntax { ParameterList: not null }) =>
                "cannot have a primary constructor; "
                    + (display ? "write an ordinary one that ends in ': this(bus)'" : "its display creates it"),
            _ => display ? DisplayProblem(type) : ScreenProblem(type),
        };
        return problem is null ? null : ShapeRules.Wrong(type, $"{(display ? "Display" : "Screen")} '{type.Name}' {problem}");
    }

    /// <summary>Whether the user has written the constructor that a display is given.</summary>
    public static bool HasBusConstructor(INamedTypeSymbol display) => display.InstanceConstructors.Any(IsBusConstructor);

    private static string? DisplayProblem(INamedTypeSymbol display) =>
        display.Has(Role.Screen) ? "cannot also be a screen; put [Screen] on a class nested in it"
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

        IMethodSymbol[] constructors = [.. screen.InstanceConstructors.Where(ShapeRules.IsHandWritten)];
        return constructors.Length > 0 && !constructors.Any(IsCallable)
                ? "needs a public or internal constructor without parameters, because its display creates it"
            : screen.GetMembers().Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })
                ? "cannot have required members, because its display creates it"
            : !MemberNames.IsFree(screen, MemberNames.CreateScreenPlan)
                ? $"gets a generated member named '{MemberNames.CreateScreenPlan}'; give yours another name"
            : null;
    }

    private static bool IsCallable(IMethodSymbol constructor) =>
        constructor.Parameters.IsEmpty
        && constructor.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;
}
