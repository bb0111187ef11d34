using LcdBake.Chip;
using LcdBake.Emulator;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>The ways in which a chip may differ from what a display assumes.</summary>
[Flags]
public enum Defects
{
    None = 0,
    RegisterCommandMovesPointer = 1,
    BitCommandMovesPointer = 2,
    StrayAutoResetHangs = 4,
    OffsetWhileOnHangs = 8,
    All = 15,
}

/// <summary>A chip with some <see cref="Defects"/>. Where it would hang, it throws.</summary>
internal sealed class FussyChip(LcdEmulator glass, Defects defects) : LcdBus
{
    private readonly T6963C _inside = new(glass, glass.Panel);

    public override void Reset() => glass.Reset();

    public override void WriteData(byte data) => glass.WriteData(data);

    public override byte ReadStatus() => glass.ReadStatus();

    public override byte ReadData() => glass.ReadData();

    public override void WriteCommand(byte command)
    {
        LcdRegisters chip = glass.Registers;
        Defects met = defects & Opcode.Family(command) switch
        {
            Opcode.AutoReset when chip.AutoMode == LcdAutoMode.Off => Defects.StrayAutoResetHangs,
            Opcode.SetOffsetRegister when chip.DisplayMode != DisplayMode.Off =>
                Defects.OffsetWhileOnHangs | Defects.RegisterCommandMovesPointer,
            Opcode.SetBit or Opcode.ResetBit => Defects.BitCommandMovesPointer,
            Opcode.SetAddressPointer or Opcode.AutoWrite or Opcode.AutoRead or Opcode.AutoReset or Opcode.WriteData or Opcode.ReadData => 0,
            _ => Defects.RegisterCommandMovesPointer,
        };
        if ((met & (Defects.StrayAutoResetHangs | Defects.OffsetWhileOnHangs)) != 0)
        {
            throw new IOException($"The chip hangs at command 0x{command:X2}.");
        }

        glass.WriteCommand(command);
        if (met != 0)
        {
            _inside.SetAddressPointer(1);
        }
    }
}
