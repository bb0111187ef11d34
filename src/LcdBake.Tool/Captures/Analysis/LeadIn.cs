using LcdBake.Chip;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Decoding;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>The cycles at the start of a capture that cannot be played, because they continue something that it missed.</summary>
/// <remarks>They are the rest of a command or an auto run that was cut, and RAM accesses before the address pointer is known.</remarks>
internal sealed class LeadIn
{
    private readonly bool[] _skipped;

    public LeadIn(IReadOnlyList<TimedCycle> cycles)
    {
        _skipped = new bool[cycles.Count];
        (int start, int operands, bool first, bool inAuto) = (0, 0, true, false);
        for (; Length < cycles.Count && cycles[Length].Kind != CycleKind.Reset; Length++)
        {
            TimedCycle cycle = cycles[Length];
            if (cycle.Kind == CycleKind.Data)
            {
                operands++;
            }

            _skipped[Length] = cycle.Kind == CycleKind.Read;
            if (cycle.Kind != CycleKind.Command)
            {
                continue;
            }

            byte family = Opcode.Family(cycle.Byte);
            bool isCut = first && (family == Opcode.AutoReset || operands < Opcode.OperandCount(cycle.Byte, LcdController.RA6963));
            if (isCut || inAuto || UsesPointer(family))
            {
                Skip(cycles, start, Length + 1);
            }
            else if (family == Opcode.SetAddressPointer)
            {
                return;
            }

            (start, operands, first, inAuto) = (Length + 1, 0, false, family is Opcode.AutoWrite or Opcode.AutoRead);
        }

        if (first || inAuto)
        {
            Skip(cycles, start, Length);
        }
    }

    /// <summary>Gets the number of cycles before the first address or reset, from which on the chip's state is certain.</summary>
    public int Length { get; }

    public int SkippedCount => _skipped.Count(skipped => skipped);

    public static bool UsesPointer(byte family) => family is Opcode.AutoWrite or Opcode.AutoRead or Opcode.WriteData or Opcode.ReadData
        or Opcode.ScreenPeek or Opcode.ScreenCopy or Opcode.SetBit or Opcode.ResetBit;

    public bool IsSkipped(long index) => index < Length && _skipped[index];

    private void Skip(IReadOnlyList<TimedCycle> cycles, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            _skipped[i] = cycles[i].Kind != CycleKind.Status;
        }
    }
}
