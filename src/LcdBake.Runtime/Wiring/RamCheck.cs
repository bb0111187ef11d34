using static System.FormattableString;

namespace LcdBake.Wiring;

/// <summary>Measures RAM. Reading each byte straight after writing it would not do: past its end, RAM usually repeats.</summary>
internal static class RamCheck
{
    // Finer than any RAM chip, and coarse enough that each step of 64 KB has a mark of its own.
    private const int Step = 512;

    public static LcdSelfTestResult Run(T6963C chip)
    {
        LcdPanel panel = chip.Panel;
        int steps = (panel.HalfRam + Step - 1) / Step;

        // From the top down, so that a real address overwrites the marks of its mirrors.
        for (int half = panel.Halves - 1; half >= 0; half--)
        {
            for (int offset = (steps - 1) * Step; offset >= 0; offset -= Step)
            {
                chip.WriteData(PointAt(chip, half, offset));
            }
        }

        int upper = Measure(chip, 0);
        int lower = panel.Halves > 1 ? Measure(chip, 1) : 0;
        int found = upper + lower;
        if (found == panel.HalfRam * panel.Halves)
        {
            string sentence =
                Invariant($"The module answers, its eight data lines work, and it has the {panel.Vram} bytes of RAM declared.");
            return new(LcdSelfTestOutcome.Passed, sentence, vram: panel.Vram);
        }

        string message = panel.Halves > 1 && lower == 0
            ? Invariant($"The module has no RAM of its own for a lower half at 0x{LcdPanel.LowerHalf:X4}: it is probably single-scan.")
            : Invariant($"The module has {found} bytes of RAM, not the {panel.Vram} declared: set Vram = {found}, and check Scan.");
        return new(LcdSelfTestOutcome.LessRam, message, vram: found);
    }

    private static int Measure(T6963C chip, int half)
    {
        int size = 0;
        while (size < chip.Panel.HalfRam && PointAt(chip, half, size) == chip.ReadData())
        {
            size += Step;
        }

        return Math.Min(size, chip.Panel.HalfRam);
    }

    /// <summary>Sets the address pointer and returns that address's mark, which is never what an empty socket reads as.</summary>
    private static byte PointAt(T6963C chip, int half, int offset)
    {
        int address = (half * LcdPanel.LowerHalf) + offset;
        chip.SetAddressPointer(address);
        return (byte)((address / Step) + 1);
    }
}
