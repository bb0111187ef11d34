namespace LcdBake.Wiring;

/// <summary>Tries the shortcuts that a display takes although no datasheet promises them. A bus cannot see whether one flickers.</summary>
internal sealed class ShortcutCheck(T6963C chip)
{
    private const byte Mark = 0x21;

    // The bytes around the pointer that must stay as they are.
    private const int Watched = 32;

    private readonly int _watched = Math.Min(Watched, chip.Panel.HalfRam);

    // Not 0, which a lost pointer is most likely to be.
    private int Address => _watched / 2;

    /// <summary>Says what the chip does wrong, or returns null. It may leave the display on.</summary>
    public string? Run()
    {
        LcdPanel panel = chip.Panel;
        (string Fault, Action Shortcut)[] trials =
        [
            ("loses its address pointer at a register command", SetRegisters),
            ("loses its address pointer at a bit command", SetBits),
            ("is upset by an auto reset (0xB2) outside auto mode", chip.EndAuto),
        ];
        if (Array.Find(trials, trial => !Survives(trial.Shortcut)).Fault is { } fault)
        {
            return fault;
        }

        // Blank text, so that the panel shows no noise.
        for (int half = 0; half < panel.Halves; half++)
        {
            chip.WriteBlock(half * LcdPanel.LowerHalf, new byte[Math.Min(panel.Columns * panel.HalfRows, panel.HalfRam)]);
        }

        chip.SetDisplayMode(DisplayMode.Text);
        return Survives(ChangeOffset) ? null : "is upset by a new offset register while the display is on";
    }

    private void SetRegisters()
    {
        chip.SetTextHome(0);
        chip.SetTextArea(chip.Panel.Columns);
        chip.SetGraphicHome(0);
        chip.SetGraphicArea(chip.Panel.Columns);
        chip.SetOffsetRegister(0);
        chip.SetCursorPointer(0, 0);
        chip.SetCursorHeight(1);
        chip.SetMode(LayerMerge.Or);
        chip.SetDisplayMode(DisplayMode.Off);
    }

    private void SetBits()
    {
        chip.SetBit(0);
        chip.ResetBit(0);
    }

    private void ChangeOffset()
    {
        chip.SetOffsetRegister(1);
        chip.SetOffsetRegister(0);
    }

    /// <summary>Whether the chip still answers after the shortcut, writes at the old pointer, and changes nothing else.</summary>
    private bool Survives(Action shortcut)
    {
        byte[] expected = new byte[_watched];
        byte[] found = new byte[_watched];
        chip.WriteBlock(0, expected);
        chip.SetAddressPointer(Address);
        try
        {
            shortcut();
            chip.WriteData(expected[Address] = Mark);
            chip.ReadBlock(0, found);
        }
        catch (LcdTimeoutException)
        {
            return false;
        }

        return found.SequenceEqual(expected);
    }
}
