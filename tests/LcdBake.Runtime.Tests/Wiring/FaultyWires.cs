namespace LcdBake.Runtime.Tests.Wiring;

/// <summary>A cable that changes the bytes on their way to the chip and back, commands and status included.</summary>
internal sealed class FaultyWires(LcdBus chip, Func<int, int> outward, Func<int, int> inward) : LcdBus
{
    public FaultyWires(LcdBus chip, Func<int, int> bothWays)
        : this(chip, bothWays, bothWays)
    {
    }

    public override void Reset() => chip.Reset();

    public override void WriteCommand(byte command) => chip.WriteCommand((byte)outward(command));

    public override void WriteData(byte data) => chip.WriteData((byte)outward(data));

    public override byte ReadStatus() => (byte)inward(chip.ReadStatus());

    public override byte ReadData() => (byte)inward(chip.ReadData());
}
