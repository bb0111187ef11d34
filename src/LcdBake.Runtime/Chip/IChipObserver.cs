namespace LcdBake.Chip;

/// <summary>Is told of all that the driver has sent without an exception.</summary>
internal interface IChipObserver
{
    void OnReset();

    void OnCommand(byte command, ReadOnlySpan<byte> operands);

    void OnAutoWrite(ReadOnlySpan<byte> data);

    void OnAutoRead();
}
