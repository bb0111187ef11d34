namespace LcdBake.TestSupport;

/// <summary>A bus that does nothing, to a chip that is always ready.</summary>
public sealed class IdleBus : LcdBus
{
    public override void Reset()
    {
    }

    public override void WriteCommand(byte command)
    {
    }

    public override void WriteData(byte data)
    {
    }

    public override byte ReadStatus() => (byte)(LcdStatus.Ready | LcdStatus.AutoReadReady | LcdStatus.AutoWriteReady);

    public override byte ReadData() => 0;
}
