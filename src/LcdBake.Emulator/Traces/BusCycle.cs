namespace LcdBake.Emulator.Traces;

/// <summary>What one line of a trace does.</summary>
internal enum CycleKind : byte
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
    /// <summary>Writes the cycle as a line of a trace. The format has no place for the value of a status read.</summary>
    public void WriteTo(TextWriter trace)
    {
        const string Digits = "0123456789ABCDEF";
        char letter = Kind switch { CycleKind.Command => 'C', CycleKind.Data => 'D', CycleKind.Status => 'S', _ => 'R' };
        ReadOnlySpan<char> line = (Kind, Value) switch
        {
            (CycleKind.Reset, _) => "RESET\n",
            (not CycleKind.Status, { } value) => [letter, ' ', Digits[value >> 4], Digits[value & 0x0F], '\n'],
            _ => [letter, '\n'],
        };
        trace.Write(line);
    }

    /// <summary>Performs the cycle, and gives the byte if it is a read.</summary>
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
                return bus.ReadStatus();
            case CycleKind.Read:
                return bus.ReadData();
            default:
                bus.Reset();
                return null;
        }
    }
}
