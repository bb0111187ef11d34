using System.Buffers.Binary;
using LcdBake.Chip;

namespace LcdBake.Updates;

/// <summary>How a display without screens starts: its glyphs loaded, both layers cleared and on, the pointer at the graphic home.</summary>
internal static class BlankStart
{
    public const DisplayMode Mode = DisplayMode.Text | DisplayMode.Graphic;

    public static int PointerOf(MemoryPlan plan) => plan.Graphic?.Home ?? 0;

    public static void Run(MemoryPlan plan, T6963C chip)
    {
        WriteRam(plan, chip);
        chip.SetAddressPointer(PointerOf(plan));
        chip.SetDisplayMode(Mode);
    }

    public static void WriteRam(MemoryPlan plan, T6963C chip)
    {
        if (plan.CharacterOffsets is [var offset, ..])
        {
            // The cleared text layer is all code 0, which may come from RAM too.
            if (plan.ExternalCharacters)
            {
                Write(CharacterRamLayout.Address(offset, 0), new byte[LcdPanel.CellHeight]);
            }

            byte[] glyphs = new byte[plan.Glyphs.Length * LcdPanel.CellHeight];
            for (int index = 0; index < plan.Glyphs.Length; index++)
            {
                BinaryPrimitives.WriteUInt64LittleEndian(glyphs.AsSpan(index * LcdPanel.CellHeight), plan.Glyphs[index]);
            }

            Write(CharacterRamLayout.Address(offset, CharacterRamLayout.FirstRamCode), glyphs);
        }

        foreach (PageArea area in plan.Text.Append(plan.Graphic).OfType<PageArea>())
        {
            Write(area.Home, new byte[(((area.Pages * area.PageRows) - 1) * area.Columns) + plan.Panel.Columns]);
        }

        void Write(int address, byte[] data)
        {
            for (int half = 0; half < plan.Panel.Halves; half++)
            {
                chip.WriteBlock((half * LcdPanel.LowerHalf) + address, data);
            }
        }
    }
}
