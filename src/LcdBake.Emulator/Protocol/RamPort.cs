using LcdBake.Chip;
using LcdBake.Emulator.Findings;
using LcdBake.Emulator.State;

namespace LcdBake.Emulator.Protocol;

/// <summary>The host's way into RAM: reads and writes at the address pointer.</summary>
internal sealed class RamPort(ChipState chip, FindingLog log)
{
    private readonly LcdRegisters _registers = chip.Registers;
    private readonly DisplayRam _ram = chip.Ram;

    // The command that set the pointer for the last run to be reported, so that a long run is one finding.
    private long _reportedRun = -1;

    /// <summary>Gets or sets the byte that a command has fetched for the next data read.</summary>
    public byte? Latch { get; set; }

    public void Write(byte value, PointerStep step)
    {
        _ram.Write(Address(), value);
        Step(step);
    }

    public void WriteBit(int bit, bool set) => _ram.Write(Address(), set ? byte.MaxValue : byte.MinValue, (byte)(1 << bit));

    public byte Read(PointerStep step)
    {
        int address = Address();
        if (!_ram.IsWritten(address) && log.Wants(LcdFindingKind.PowerOnValue))
        {
            log.Add(LcdFindingKind.PowerOnValue, $"The byte at 0x{address:X4} was read before it was written, so its value is random.");
        }

        Step(step);
        return _ram[address];
    }

    /// <summary>The address pointer, which is about to be used.</summary>
    public int Address()
    {
        int address = _registers.AddressPointer;
        if (!_ram.Contains(address) || !chip.IsSet(Register.AddressPointer))
        {
            ReportRun(address);
        }

        return address;
    }

    private void ReportRun(int address)
    {
        long run = chip.SetAt(Register.AddressPointer).Cycle;
        if (run == _reportedRun)
        {
            return;
        }

        _reportedRun = run;
        if (chip.IsSet(Register.AddressPointer))
        {
            log.Add(LcdFindingKind.OutsideRam, "A read or write goes to " + _ram.ExplainOutside(address));
        }
        else
        {
            log.Add(
                LcdFindingKind.RegisterNeverSet,
                "RAM was accessed before the address pointer was ever set (command 0x24), so at a random place.");
        }
    }

    private void Step(PointerStep step)
    {
        int by = step switch { PointerStep.Increment => 1, PointerStep.Decrement => -1, _ => 0 };
        _registers.AddressPointer = (ushort)(_registers.AddressPointer + by);
        if (_registers.CursorAutoMove)
        {
            _registers.CursorColumn = (_registers.CursorColumn + by) & OperandLimits.CursorColumn.Max;
        }
    }
}
