namespace LcdBake.Generator.Tests.Harness;

/// <summary>Passes every cycle on to another bus, and calls <see cref="Before"/> and <see cref="After"/> around it.</summary>
internal sealed class TappedBus(LcdBus inner) : LcdBus
{
    public Action? Before { get; set; }

    public Action? After { get; set; }

    /// <summary>Gets or sets what the status reads as, whatever the chip says.</summary>
    public byte? Status { get; set; }

    public override bool CanRead => inner.CanRead;

    public override void Reset() => Cycle(inner.Reset);

    public override void WriteCommand(byte command) => Cycle(() => inner.WriteCommand(command));

    public override void WriteData(byte data) => Cycle(() => inner.WriteData(data));

    public override byte ReadStatus() => Cycle(() => Status ?? inner.ReadStatus());

    public override byte ReadData() => Cycle(inner.ReadData);

    private void Cycle(Action write) => Cycle(() =>
    {
        write();
        return default;
    });

    private byte Cycle(Func<byte> access)
    {
        Before?.Invoke();
        byte value = access();
        After?.Invoke();
        return value;
    }
}
