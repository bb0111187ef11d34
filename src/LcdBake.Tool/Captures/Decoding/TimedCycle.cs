using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Decoding;

/// <summary>A bus cycle of a capture.</summary>
/// <param name="Time">When its strobe ended, or its reset pulse began.</param>
/// <param name="Cycle">What it did. A read has the byte that the real chip gave, unless the lines were undefined.</param>
internal readonly record struct TimedCycle(long Time, BusCycle Cycle)
{
    public CycleKind Kind => Cycle.Kind;

    public byte Byte => Cycle.Value.GetValueOrDefault();

    public bool IsWrite => Kind is CycleKind.Command or CycleKind.Data;
}
