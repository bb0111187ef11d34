using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Driver;

/// <summary>Small questions about calls on the driver.</summary>
internal static class Operations
{
    public static bool IsDriver(ITypeSymbol? type) => type is { Name: nameof(T6963C) } && AttributeUse.IsOurs(type);

    public static IInvocationOperation? AsDriverCall(this IOperation? operation) =>
        operation is IInvocationOperation { Instance: not null } call && IsDriver(call.TargetMethod.ContainingType) ? call : null;

    /// <summary>The call that a statement consists of.</summary>
    public static IInvocationOperation? WholeCall(this IOperation statement) =>
        (statement as IExpressionStatementOperation)?.Operation as IInvocationOperation;

    /// <summary>The statements that run in turn with this call: its block, its switch section, or a body without braces.</summary>
    public static IReadOnlyList<IOperation> Sequence(this IInvocationOperation call) => call.Parent switch
    {
        { Parent: IBlockOperation block } => block.Operations,
        { Parent: ISwitchCaseOperation section } => section.Body,
        IExpressionStatementOperation { IsImplicit: false, Parent: not ILabeledOperation } alone => [alone],
        _ => [],
    };

    public static IOperation? Operand(this IEnumerable<IArgumentOperation> arguments, int position) =>
        arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == position)?.Value;

    /// <summary>The value of a constant integer or enum.</summary>
    public static int? Int(this IOperation? operation) => operation?.ConstantValue is { HasValue: true, Value: int value } ? value : null;

    public static Diagnostic Blame(this IOperation operation, FaultCode code, string message, IOperation? other = null) =>
        Diagnostic.Create(
            Descriptors.For(code), operation.Syntax.GetLocation(), other is null ? null : [other.Syntax.GetLocation()], message);

    /// <summary>The operations that run as part of this one, in order: not those in its lambdas and local functions.</summary>
    public static IEnumerable<IOperation> Executed(this IOperation root)
    {
        var pending = new Stack<IOperation>([root]);
        while (pending.Count > 0)
        {
            IOperation next = pending.Pop();
            if (next is not (IAnonymousFunctionOperation or ILocalFunctionOperation))
            {
                yield return next;
                foreach (IOperation child in next.ChildOperations.Reverse())
                {
                    pending.Push(child);
                }
            }
        }
    }

    /// <summary>Whether a statement could change the chip's state, or which chip is meant, other than by a call that we can see.</summary>
    public static bool IsOpaque(this IOperation statement) => statement.Executed().Any(operation => operation switch
    {
        IInvocationOperation call =>
            call.AsDriverCall() is null && (MayReachChip(call.TargetMethod.ContainingType) || AnyMayReachChip(call.Arguments)),
        IObjectCreationOperation creation => MayReachChip(creation.Type) || AnyMayReachChip(creation.Arguments),
        IAssignmentOperation { Target: var target } =>
            MayReachChip(target.Type) || (target is IPropertyReferenceOperation property && MayReachChip(property.Property.ContainingType)),
        _ => operation is IInvalidOperation or ILabeledOperation or IDynamicInvocationOperation or IAwaitOperation
            or IUsingOperation or { Kind: OperationKind.YieldReturn },
    });

    private static bool AnyMayReachChip(IEnumerable<IArgumentOperation> arguments) =>
        arguments.Any(argument => MayReachChip(((argument.Value as IConversionOperation)?.Operand ?? argument.Value).Type));

    /// <summary>Only the framework's own classes and structs are known to leave the chip alone.</summary>
    private static bool MayReachChip(ITypeSymbol? type) => type switch
    {
        null or { TypeKind: TypeKind.Enum } => false,
        IArrayTypeSymbol array => MayReachChip(array.ElementType),
        INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } named =>
            !IsSystem(named.ContainingNamespace) || named.TypeArguments.Any(MayReachChip),
        _ => true,
    };

    private static bool IsSystem(INamespaceSymbol? space) =>
        space?.ContainingNamespace is { } parent && (parent.IsGlobalNamespace ? space.Name == nameof(System) : IsSystem(parent));
}
