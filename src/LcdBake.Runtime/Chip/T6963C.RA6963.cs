using LcdBake.Chip;

namespace LcdBake;

// RAiO dropped these commands from its later datasheets, so a panel must opt in.
public sealed partial class T6963C
{
    private static readonly byte[] ExtraCommands =
        [Opcode.SelectRom, Opcode.SetBlinkTime, Opcode.SetCursorAutoMove, Opcode.SetScreenReverse];

    // The last operands of each of ExtraCommands. These registers cannot be read back.
    private readonly int?[] _extras = new int?[ExtraCommands.Length];

    /// <summary>Sets how fast the cursor and attributes blink. RA6963 only.</summary>
    /// <param name="step">0 to 7, for 0.066, 0.25, 0.5 (the default), 0.75, 1, 1.25, 1.5 and 2 seconds at 60 frames a second.</param>
    /// <exception cref="NotSupportedException">The panel's controller is not <see cref="LcdController.RA6963"/>.</exception>
    public void SetBlinkTime(int step) => ExtraCommand(Opcode.SetBlinkTime, OperandLimits.BlinkTime.Require(step));

    /// <summary>Sets whether the cursor steps with each data read and write. RA6963 only.</summary>
    /// <param name="enabled">True to make it step.</param>
    /// <exception cref="NotSupportedException">The panel's controller is not <see cref="LcdController.RA6963"/>.</exception>
    public void SetCursorAutoMove(bool enabled) => ExtraCommand(Opcode.SetCursorAutoMove, enabled ? 1 : 0);

    /// <summary>Switches to one of the two character ROMs. RA6963 only.</summary>
    /// <param name="rom">The ROM.</param>
    /// <exception cref="NotSupportedException">The panel's controller is not <see cref="LcdController.RA6963"/>.</exception>
    public void SelectRom(CharacterRom rom) => ExtraCommand(Opcode.SelectRom, rom is CharacterRom.Latin or CharacterRom.Katakana
        ? Opcode.FirstRom + (int)rom
        : throw new ArgumentOutOfRangeException(nameof(rom), "The ROM is Latin or Katakana."));

    /// <summary>Sets whether the whole panel is shown in reverse. RA6963 only.</summary>
    /// <remarks>The value is sent twice, because the datasheet gives this command one operand and working drivers give it two.</remarks>
    /// <param name="reversed">True for light on dark.</param>
    /// <exception cref="NotSupportedException">The panel's controller is not <see cref="LcdController.RA6963"/>.</exception>
    public void SetScreenReverse(bool reversed) => ExtraCommand(Opcode.SetScreenReverse, reversed ? 0x0101 : 0);

    /// <summary>
    /// Sends the RA6963's registers again: the ROM select, which is the panel's ROM until <see cref="SelectRom"/> is called, and each
    /// of the other three that was set. On a T6963C it sends nothing.
    /// </summary>
    internal void RestoreExtras()
    {
        if (Panel.Controller != LcdController.RA6963)
        {
            return;
        }

        _extras[0] ??= Opcode.FirstRom + (int)Panel.Rom;
        for (int index = 0; index < _extras.Length; index++)
        {
            if (_extras[index] is { } word)
            {
                Command(ExtraCommands[index], word);
            }
        }
    }

    private void ExtraCommand(byte command, int word)
    {
        if (Panel.Controller != LcdController.RA6963)
        {
            throw new NotSupportedException("Only the RA6963 has this command. Declare the panel with Controller = LcdController.RA6963.");
        }

        // Stored before it is sent, so that recovery from a bus fault completes the call.
        RequireNormalMode();
        _extras[Array.IndexOf(ExtraCommands, command)] = word;
        Command(command, word);
    }
}
