using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Driver;

/// <summary>LCD403. It follows the statements after a <c>BeginAuto</c> call up to the first command, or the first doubt.</summary>
internal static class AutoModeRule
{
    public static IEnumerable<Diagnostic> Check(MethodBody body)
    {
        foreach (IInvocationOperation begin in body.Calls)
        {
            if (begin is { TargetMethod.Name: nameof(T6963C.BeginAutoWrite) or nameof(T6963C.BeginAutoRead) }
                && FirstCommand(body, begin, begin.Sequence().SkipWhile(statement => statement != begin.Parent).Skip(1)) is { } command)
            {
                yield return command.Blame(
                    FaultCode.CommandInAutoMode,
                    $"{command.TargetMethod.Name} is called after {begin.TargetMethod.Name}, "
                        + $"when the chip takes only {Transfer(begin)}; call EndAuto first",
                    begin);
            }
        }
    }

    private static IInvocationOperation? FirstCommand(MethodBody body, IInvocationOperation begin, IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements)
        {
            IInvocationOperation[] calls = [.. statement.Executed().Select(Operations.AsDriverCall).OfType<IInvocationOperation>()];
            if (statement.IsOpaque() || calls.Any(call => call.TargetMethod.Name is nameof(T6963C.EndAuto) or nameof(T6963C.Reset)))
            {
                // What comes before the doubt in a block is still certain, as in: try { ... } finally { chip.EndAuto(); }
                return ((statement as ITryOperation)?.Body ?? statement) is IBlockOperation inner
                    ? FirstCommand(body, begin, inner.Operations)
                    : null;
            }

            if (calls.FirstOrDefault(call => IsCommand(call, begin) && body.AreSame(call.Instance, begin.Instance)) is { } command)
            {
                return command;
            }
        }

        return null;
    }

    private static bool IsCommand(IInvocationOperation call, IInvocationOperation begin) =>
        call.TargetMethod.Name != Transfer(begin) && call.TargetMethod.Name != nameof(T6963C.ReadStatus);

    private static string Transfer(IInvocationOperation begin) =>
        begin.TargetMethod.Name == nameof(T6963C.BeginAutoWrite) ? nameof(T6963C.AutoWrite) : nameof(T6963C.AutoRead);
}
