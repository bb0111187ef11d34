namespace LcdBake;

/// <summary>The connection to a T6963C. Each call is one bus cycle; the driver handles the protocol.</summary>
/// <remarks>
/// The five abstract members make a working bus. <see cref="ILcdBusCost"/>, <see cref="ILcdDataPacing"/> and
/// <see cref="ILcdPanelAware"/> are optional.
/// </remarks>
public abstract class LcdBus
{
    /// <summary>Gets whether the bus can read. A bus that cannot is never polled, and must pace its own writes.</summary>
    public virtual bool CanRead => true;

    /// <summary>Pulses /RESET and returns once the chip can be used.</summary>
    public abstract void Reset();

    /// <summary>Writes a byte with C/D high.</summary>
    /// <param name="command">The command code.</param>
    public abstract void WriteCommand(byte command);

    /// <summary>Writes a byte with C/D low.</summary>
    /// <param name="data">An operand or a byte of display data.</param>
    public abstract void WriteData(byte data);

    /// <summary>Reads a byte with C/D high.</summary>
    /// <returns>The status byte.</returns>
    public abstract byte ReadStatus();

    /// <summary>Reads a byte with C/D low.</summary>
    /// <returns>A byte of display data.</returns>
    public abstract byte ReadData();

    /// <summary>
    /// Writes the bytes of an auto-write run with no status reads between them. The driver calls this only when
    /// <see cref="CanRead"/> is false or the bus is <see cref="ILcdDataPacing"/>. Override it where one transfer can carry a whole run.
    /// </summary>
    /// <param name="data">The display data.</param>
    public virtual void WriteBlock(ReadOnlySpan<byte> data)
    {
        foreach (byte value in data)
        {
            WriteData(value);
        }
    }
}
