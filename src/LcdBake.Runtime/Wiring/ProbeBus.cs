using LcdBake.Chip;

namespace LcdBake.Wiring;

/// <summary>Wraps a bus that may be faulty: records what is read, and lets the driver work around a faulty line.</summary>
internal sealed class ProbeBus(LcdBus bus) : LcdBus, ILcdBusCost, ILcdPanelAware
{
    // Codes C6 and C7 act as C4 and C5.
    private const int AliasBit = 0x02;

    private int? _lastWritten;

    /// <summary>Gets or sets status bits that the driver sees as set, so that it waits on the others only.</summary>
    public LcdStatus Assumed { get; set; }

    /// <summary>Gets or sets whether data reads, and data writes, go by their second codes.</summary>
    public (bool Reads, bool Writes) Aliases { get; set; }

    /// <summary>
    /// Gets whether a status was read that floating lines would not give. They rest high or low, or keep what was last driven.
    /// </summary>
    public bool Answered { get; private set; }

    /// <summary>Gets the lines that were high in any read.</summary>
    public int EverHigh { get; private set; }

    /// <summary>Gets the lines that were high in every read.</summary>
    public int AlwaysHigh { get; private set; } = 0xFF;

    /// <summary>Gets whether a data read ever differed from the status before it, which shows that C/D arrives.</summary>
    public bool DataDiffers { get; private set; }

    public byte LastStatus { get; private set; }

    public LcdBusCost Cost => LcdBusCost.Of(bus);

    public void SetPanel(LcdPanel panel) => (bus as ILcdPanelAware)?.SetPanel(panel);

    public override void Reset() => bus.Reset();

    public override void WriteCommand(byte command)
    {
        bool alias = Opcode.Family(command) switch { Opcode.ReadData => Aliases.Reads, Opcode.WriteData => Aliases.Writes, _ => false };
        command |= (byte)(alias ? AliasBit : 0);
        _lastWritten = command;
        bus.WriteCommand(command);
    }

    public override void WriteData(byte data)
    {
        _lastWritten = data;
        bus.WriteData(data);
    }

    public override byte ReadStatus()
    {
        LastStatus = Note(bus.ReadStatus());
        Answered |= _lastWritten is { } written && LastStatus != written && LastStatus is not (0x00 or 0xFF);
        return (byte)(LastStatus | (int)Assumed);
    }

    public override byte ReadData()
    {
        byte data = Note(bus.ReadData());
        DataDiffers |= data != LastStatus;
        return data;
    }

    private byte Note(byte value)
    {
        EverHigh |= value;
        AlwaysHigh &= value;
        return value;
    }
}
