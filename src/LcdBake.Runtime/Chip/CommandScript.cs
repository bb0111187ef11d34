using static System.FormattableString;

namespace LcdBake.Chip;

/// <summary>Checks a script: records of an operand count, the operands and a command.</summary>
internal static class CommandScript
{
    private const int MaxOperands = 2;

    public static void Require(ReadOnlySpan<byte> script, LcdPanel panel)
    {
        for (int at = 0; at < script.Length; at += script[at] + 2)
        {
            if (Check(script.Slice(at), panel) is { } problem)
            {
                throw new ArgumentException(Invariant($"The record at byte {at} cannot be sent. {problem}."), nameof(script));
            }
        }
    }

    private static string? Check(ReadOnlySpan<byte> record, LcdPanel panel)
    {
        int count = record[0];
        if (count > MaxOperands)
        {
            return Invariant($"A record starts with its operand count, which is 0 to {MaxOperands}, not {count}");
        }

        if (record.Length < count + 2)
        {
            return "The script ends before its command";
        }

        byte command = record[count + 1];
        int needed = Opcode.OperandCount(command, panel.Controller);
        if (needed == Opcode.Undefined)
        {
            return Invariant($"0x{command:X2} is no command of the {panel.Controller}");
        }

        if (count < needed)
        {
            return Invariant($"The operand count of command 0x{command:X2} is {needed}, not {count}");
        }

        if (Opcode.Family(command) is Opcode.AutoWrite or Opcode.AutoRead or Opcode.ReadData or Opcode.ScreenPeek or Opcode.ScreenCopy)
        {
            return Invariant($"Command 0x{command:X2} reads or starts auto mode, which a script cannot do");
        }

        if (command == Opcode.SetCursorPointer)
        {
            return Check(OperandLimits.CursorColumn, record[1]) ?? Check(OperandLimits.CursorRow, record[2]);
        }

        return OperandLimits.WordFor(command, panel.Scan) is { } range ? Check(range, record[1] | (record[2] << 8)) : null;
    }

    private static string? Check(OperandRange range, int value) => range.Contains(value) ? null : range.Explain(value);
}
