using LcdBake.Chip;
using LcdBake.Compiler.Memory;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Driver;

/// <summary>LCD401. The chip's own limits hold on any panel; those of RAM and dual scan need a known one.</summary>
internal static class OperandRule
{
    public static IEnumerable<Diagnostic> Check(MethodBody body)
    {
        foreach (IInvocationOperation call in body.Calls)
        {
            foreach (IArgumentOperation argument in call.Arguments)
            {
                if (argument is { Parameter: { } parameter, Value: var operand }
                    && operand.Int() is { } value
                    && Problem(call.TargetMethod.Name, parameter.Ordinal, value, body.PanelOf(call.Instance)) is { } problem)
                {
                    yield return operand.Blame(FaultCode.OperandOutOfRange, problem);
                }
            }
        }
    }

    public static string? Problem(string method, int position, int value, LcdPanel? panel) => RangeOf(method, position, panel) switch
    {
        null => null,
        var range when !range.Contains(value) => range.Explain(value),
        _ when panel is not null && SetsPointer(method) => PointerProblem(value, panel),
        _ => null,
    };

    private static bool SetsPointer(string method) =>
        method is nameof(T6963C.SetAddressPointer) or nameof(T6963C.WriteBlock) or nameof(T6963C.ReadBlock);

    private static OperandRange? RangeOf(string method, int position, LcdPanel? panel) => method switch
    {
        nameof(T6963C.SetTextHome) or nameof(T6963C.SetGraphicHome) => OperandLimits.HomeFor(panel?.Scan ?? default),
        nameof(T6963C.SetTextArea) or nameof(T6963C.SetGraphicArea) => OperandLimits.Area,
        nameof(T6963C.SetOffsetRegister) => OperandLimits.OffsetFor(panel?.Scan ?? default),
        nameof(T6963C.SetCursorPointer) => position == 0 ? OperandLimits.CursorColumn : OperandLimits.CursorRow,
        nameof(T6963C.SetCursorHeight) => OperandLimits.CursorHeight,
        nameof(T6963C.SetBit) or nameof(T6963C.ResetBit) => OperandLimits.Bit,
        nameof(T6963C.SetBlinkTime) => OperandLimits.BlinkTime,
        _ => SetsPointer(method) ? OperandLimits.Address : null,
    };

    private static string? PointerProblem(int address, LcdPanel panel)
    {
        Extent[] halves = [.. Enumerable.Range(0, panel.Halves).Select(half => new Extent(half * LcdPanel.LowerHalf, panel.HalfRam))];
        Extent own = halves.Last(half => half.Start <= address);
        return address < own.End ? null
            : $"Address {Extent.Hex(address)} is outside RAM {string.Join(" and ", halves)}; it would "
                + Mirror.Outcome(panel, Extent.Hex(own.Start + ((address - own.Start) % panel.HalfRam)));
    }
}
