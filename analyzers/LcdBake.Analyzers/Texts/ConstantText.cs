using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Texts;

/// <summary>A constant string or character that an expression's value can contain.</summary>
/// <param name="Text">The constant.</param>
/// <param name="Operation">Where it is written.</param>
/// <param name="IsWhole">Whether it is the whole value, and not joined to other text.</param>
internal sealed record ConstantText(string Text, IOperation Operation, bool IsWhole)
{
    public Location Location => Operation.Syntax.GetLocation();

    /// <summary>Looks through conditionals, concatenation, interpolation and lists.</summary>
    /// <param name="value">The expression.</param>
    /// <param name="others">Gets the parts that are no constant text.</param>
    public static IEnumerable<ConstantText> In(IOperation? value, List<IOperation>? others = null)
    {
        // A long chain of + is too deep for recursion.
        Stack<(IOperation?, bool)> pending = new([(value, true)]);
        while (pending.Count > 0)
        {
            (IOperation? next, bool isWhole) = pending.Pop();
            if (next?.ConstantValue is { HasValue: true, Value: string or char } constant)
            {
                yield return new ConstantText(constant.Value!.ToString(), next, isWhole);
                continue;
            }

            IOperation?[] parts = [.. Parts(next)];
            if (parts.Length == 0 && next is not null)
            {
                others?.Add(next);
            }

            foreach (IOperation? part in parts)
            {
                pending.Push((part, isWhole && next is not (IBinaryOperation or IInterpolatedStringOperation)));
            }
        }
    }

    private static IEnumerable<IOperation?> Parts(IOperation? operation) => operation switch
    {
        // A cast between numbers decides how the value is formatted.
        IConversionOperation { Type.IsValueType: true, Operand.Type.IsValueType: true } => [],
        IConversionOperation { OperatorMethod: null } conversion => [conversion.Operand],
        IConditionalOperation conditional => [conditional.WhenTrue, conditional.WhenFalse],
        ICoalesceOperation coalesce => [coalesce.Value, coalesce.WhenNull],
        ISwitchExpressionOperation choice => [.. choice.Arms.Select(arm => arm.Value)],
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String } sum =>
            [sum.LeftOperand, sum.RightOperand],
        IInterpolatedStringOperation text => [.. text.Parts],
        IInterpolatedStringTextOperation literal => [literal.Text],
        IInterpolationOperation hole => [hole.Expression],
        ICollectionExpressionOperation list => [.. list.Elements],
        IArrayCreationOperation { Initializer: { } array } => [.. array.ElementValues],
        IInvocationOperation { TargetMethod: { Name: nameof(string.Concat) or nameof(string.Join), ContainingType: var type } } call
            when type.SpecialType == SpecialType.System_String => [.. call.Arguments.Select(argument => argument.Value)],
        _ => [],
    };
}
