using LcdBake.Chip;

namespace LcdBake.Updates;

/// <summary>Follows the commands that a user sends by hand, and keeps the RAM and the registers that they should have left.</summary>
internal sealed class ChipMirror(LcdPanel panel, ShadowRam ram) : IChipObserver
{
    private readonly int?[] _registers = new int?[256];

    /// <summary>Gets or sets a register by its command code; null if it was never set or is in doubt.</summary>
    public int? this[byte register]
    {
        get => _registers[register];
        set => _registers[register] = value;
    }

    private int? Pointer
    {
        get => this[Opcode.SetAddressPointer];

        // What happens at the ends of the address space is not documented.
        set => this[Opcode.SetAddressPointer] = value is >= 0 and <= ushort.MaxValue ? value : null;
    }

    public void ForgetRegisters() => _registers.AsSpan().Clear();

    public void OnReset() => this[Opcode.SetDisplayMode] = (int)DisplayMode.Off;

    public void OnCommand(byte command, ReadOnlySpan<byte> operands)
    {
        switch (Opcode.Family(command))
        {
            case Opcode.WriteData:
                Write(Pointer, operands[^1]);
                Step(command);
                break;
            case Opcode.ReadData:
                Step(command);
                break;
            case Opcode.SetBit or Opcode.ResetBit:
                ChangeBit(1 << (command & 7), set: command >= Opcode.SetBit);
                break;
            case Opcode.ScreenCopy:
                ForgetCopiedRow();
                break;
            case >= Opcode.SetCursorPointer and <= Opcode.SetGraphicArea:
            case Opcode.SetMode or Opcode.SetDisplayMode or Opcode.SetCursorHeight:
                (byte register, int value) = Registers.Decode(command, operands);
                this[register] = value;
                break;
        }
    }

    public void OnAutoWrite(ReadOnlySpan<byte> data)
    {
        foreach (byte value in data)
        {
            Write(Pointer++, value);
        }
    }

    public void OnAutoRead() => Pointer++;

    private void Step(byte command) => Pointer += Opcode.StepOf(command) switch
    {
        PointerStep.Increment => 1,
        PointerStep.Decrement => -1,
        _ => 0,
    };

    private void ChangeBit(int mask, bool set)
    {
        if (Pointer is { } address)
        {
            int old = ram[InsideRam(address)];
            Write(address, old == ShadowRam.Unknown ? old : set ? old | mask : old & ~mask);
        }
    }

    /// <summary>A screen copy writes dots of the chip's ROM, which only the chip knows.</summary>
    private void ForgetCopiedRow()
    {
        for (int column = 0; column < panel.HardwareColumns && Pointer + column <= ushort.MaxValue; column++)
        {
            Write(Pointer + column, ShadowRam.Unknown);
        }

        Pointer = null;
    }

    /// <summary>A write past the end of RAM may land on a lower address, or be lost. That byte is unknown afterwards.</summary>
    private void Write(int? address, int value)
    {
        if (address is { } known)
        {
            ram.Record(InsideRam(known), InsideRam(known) == known ? value : ShadowRam.Unknown);
        }
    }

    private int InsideRam(int address)
    {
        int half = panel.Halves == 2 ? address & LcdPanel.LowerHalf : 0;
        return half + ((address - half) % panel.HalfRam);
    }
}
