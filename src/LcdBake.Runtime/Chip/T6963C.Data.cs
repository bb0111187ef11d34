using LcdBake.Chip;

namespace LcdBake;

public sealed partial class T6963C
{
    /// <summary>Writes one byte at the address pointer.</summary>
    /// <param name="value">The byte.</param>
    /// <param name="step">How the pointer moves afterwards.</param>
    public void WriteData(byte value, PointerStep step = PointerStep.Increment)
    {
        int command = Opcode.WriteData + StepBits(step);
        RequireNormalMode();
        PutCommand(command, stackalloc byte[] { value });
    }

    /// <summary>Reads one byte at the address pointer.</summary>
    /// <param name="step">How the pointer moves afterwards.</param>
    /// <returns>The byte.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public byte ReadData(PointerStep step = PointerStep.Increment)
    {
        RequireReadableBus();
        Command(Opcode.ReadData + StepBits(step));
        WaitUntilReady();
        return Bus.ReadData();
    }

    /// <summary>Sets one bit of the byte at the address pointer, which stays.</summary>
    /// <param name="bit">0, the rightmost dot, to 7.</param>
    public void SetBit(int bit) => Command(Opcode.SetBit + OperandLimits.Bit.Require(bit));

    /// <summary>Clears one bit of the byte at the address pointer, which stays.</summary>
    /// <param name="bit">0, the rightmost dot, to 7.</param>
    public void ResetBit(int bit) => Command(Opcode.ResetBit + OperandLimits.Bit.Require(bit));

    /// <summary>
    /// Reads the visible dots, text and graphics combined, at the place in the graphic area that the address pointer names.
    /// </summary>
    /// <remarks>Toshiba specifies this only while both areas equal <see cref="LcdPanel.HardwareColumns"/>.</remarks>
    /// <param name="dots">The dots, or 0 if the chip refused.</param>
    /// <returns>False if the chip refused (STA6), because the pointer is outside the graphic area.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public bool TryScreenPeek(out byte dots)
    {
        bool done = TryScreenCommand(Opcode.ScreenPeek);
        dots = done ? Bus.ReadData() : default;
        return done;
    }

    /// <summary>Copies one row of the visible dots, text and graphics combined, into the graphic area at the address pointer.</summary>
    /// <remarks>
    /// Toshiba specifies this only outside attribute mode, while both areas equal <see cref="LcdPanel.HardwareColumns"/>.
    /// </remarks>
    /// <returns>False if the chip refused (STA6), because the pointer is outside the graphic area.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read, or the panel is dual-scan.</exception>
    public bool TryScreenCopy() => Panel.Scan == LcdScan.Dual
        ? throw new NotSupportedException("The chip has no screen copy in dual scan.")
        : TryScreenCommand(Opcode.ScreenCopy);

    private static int StepBits(PointerStep step) => step is >= PointerStep.Increment and <= PointerStep.None
        ? 2 * (int)step
        : throw new ArgumentOutOfRangeException(nameof(step), "The step is Increment, Decrement or None.");

    private bool TryScreenCommand(byte command)
    {
        RequireReadableBus();
        Command(command);
        return (WaitUntilReady() & LcdStatus.PeekCopyError) == 0;
    }
}
