namespace LcdBake.Emulator.Traces;

/// <summary>What one line of a trace does.</summary>
internal enum CycleKind
{
    Command,
    Data,
    Status,
    Read,
    Reset,
}

/// <summary>One line of a trace.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Value">The byte written, or the byte that a read must give if the line has one.</param>
internal readonly record struct BusCycle(CycleKind Kind, byte? Value = null)
{
    /// <summary>Performs the cycle, and gives the byte if it is a data read.</summary>
    public byte? PlayOn(LcdBus bus)
    {
        switch (Kind)
        {
            case CycleKind.Command:
                bus.WriteCommand(Value.GetValueOrDefault());
                return null;
            case CycleKind.Data:
                bus.WriteData(Value.GetValueOrDefault());
                return null;
            case CycleKind.Status:
                bus.ReadStatus();
                return null;
            case CycleKind.Read:
                return bus.ReadData();
            default:
                bus.Reset();
                return null;
        }
    }
}
