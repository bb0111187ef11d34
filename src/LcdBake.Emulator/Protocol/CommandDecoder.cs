using LcdBake.Chip;
using LcdBake.Emulator.Findings;
using LcdBake.Emulator.State;

namespace LcdBake.Emulator.Protocol;

/// <summary>What each defined command does.</summary>
internal sealed class CommandDecoder(ChipState chip, RamPort port, ScreenReadback readback, FindingLog log)
{
    private readonly LcdRegisters _registers = chip.Registers;

    public void Execute(byte code, Operands operands)
    {
        switch (Opcode.Family(code))
        {
            case Opcode.WriteData:
                port.Write(operands.Last, Opcode.StepOf(code));
                break;
            case Opcode.ReadData:
                port.Latch = port.Read(Opcode.StepOf(code));
                break;
            case Opcode.SetBit or Opcode.ResetBit:
                port.WriteBit(code & OperandLimits.Bit.Max, code >= Opcode.SetBit);
                break;
            case Opcode.AutoWrite:
                _registers.AutoMode = LcdAutoMode.Write;
                break;
            case Opcode.AutoRead:
                _registers.AutoMode = LcdAutoMode.Read;
                break;
            case Opcode.AutoReset:
                _registers.AutoMode = LcdAutoMode.Off;
                break;
            case Opcode.ScreenPeek:
                readback.Peek();
                break;
            case Opcode.ScreenCopy:
                readback.Copy();
                break;
            case Opcode.SetBlinkTime:
                _registers.BlinkTime = operands.First & OperandLimits.BlinkTime.Max;
                chip.Advance(TimeSpan.Zero);
                break;
            case Opcode.SetCursorAutoMove:
                _registers.CursorAutoMove = (operands.First & 1) != 0;
                break;
            case Opcode.SelectRom:
                _registers.Rom = (operands.First & Opcode.FirstRom) == 0 ? chip.DefaultRom : (CharacterRom)(operands.First & 1);
                break;
            case Opcode.SetScreenReverse:
                _registers.ScreenReverse = (operands.Last & 1) != 0;
                break;
            default:
                chip.MarkSet(SetRegister(code, operands), log.Now);
                break;
        }
    }

    private Register SetRegister(byte code, Operands operands)
    {
        switch (Opcode.Family(code))
        {
            case Opcode.SetAddressPointer:
                _registers.AddressPointer = operands.Word;
                return Register.AddressPointer;
            case Opcode.SetCursorPointer:
                _registers.CursorColumn = Fit(operands.First, OperandLimits.CursorColumn);
                _registers.CursorRow = Fit(operands.Last, OperandLimits.CursorRow);
                return Register.CursorPointer;
            case Opcode.SetOffsetRegister:
                _registers.OffsetRegister = InUpperHalf(code, Fit(operands.Word, OperandLimits.Offset));
                return Register.Offset;
            case Opcode.SetTextHome:
                _registers.TextHome = InUpperHalf(code, operands.Word);
                return Register.TextHome;
            case Opcode.SetTextArea:
                _registers.TextArea = Fit(operands.Word, OperandLimits.Area);
                return Register.TextArea;
            case Opcode.SetGraphicHome:
                _registers.GraphicHome = InUpperHalf(code, operands.Word);
                return Register.GraphicHome;
            case Opcode.SetGraphicArea:
                _registers.GraphicArea = Fit(operands.Word, OperandLimits.Area);
                return Register.GraphicArea;
            case Opcode.SetMode:
                _registers.Merge = Opcode.MergeOf(code);
                _registers.ExternalCharacters = (code & Opcode.ExternalCharacters) != 0;
                return Register.Mode;
            case Opcode.SetCursorHeight:
                _registers.CursorHeight = code - Opcode.SetCursorHeight + 1;
                return Register.CursorHeight;
            default:
                _registers.DisplayMode = (DisplayMode)(code - Opcode.SetDisplayMode);
                return Register.DisplayMode;
        }
    }

    /// <summary>The bits of an operand that its register has.</summary>
    private int Fit(int value, OperandRange range)
    {
        if (!range.Contains(value) && log.Wants(LcdFindingKind.IgnoredBits))
        {
            log.Add(LcdFindingKind.IgnoredBits, $"{range.Explain(value)}, so the chip takes it as {value & range.Max}.");
        }

        return value & range.Max;
    }

    private int InUpperHalf(byte code, int value)
    {
        if (OperandLimits.WordFor(code, chip.Panel.Scan) is { } range && !range.Contains(value))
        {
            log.Add(LcdFindingKind.Unsupported, $"{range.Explain(value)}: the chip sets address bit 15 itself, for the lower half.");
        }

        return value;
    }
}
