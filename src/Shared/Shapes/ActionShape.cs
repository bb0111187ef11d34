using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Symbols;

/// <summary>The method that a <c>[MenuItem]</c> or a <c>[Button]</c> can run.</summary>
internal static class ActionShape
{
    public static Fault? Check(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, ReturnsVoid: true, Parameters.IsEmpty: true, Arity: 0 }
            ? null
            : new Fault(
                FaultCode.WrongShape,
                AttributeUse.On(method)[0].Site,
                $"{PropertyShape.Written(AttributeUse.On(method)[0])} method '{method.Name}' must take nothing and return nothing: "
                    + $"void {method.Name}()");

    /// <summary>Whether a method is the body of a partial method that has no declaration yet.</summary>
    public static bool LacksDefinition(IMethodSymbol method) =>
        method is { IsPartialDefinition: false, PartialDefinitionPart: null }
        && method.DeclaringSyntaxReferences.Any(
            reference => reference.GetSyntax() is MethodDeclarationSyntax syntax && syntax.Modifiers.Any(SyntaxKind.PartialKeyword));
}
