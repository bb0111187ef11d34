using LcdBake.Chip;
using LcdBake.CompilerServices;

namespace LcdBake.Updates;

/// <summary>Starts a display that has no screens: its glyphs loaded, both layers cleared and on, the pointer at the graphic home.</summary>
internal static class BlankStart
{
    /// <summary>
    /// Only the glyphs go through the shadow. The layers are the user's from here on, and a repair must leave them alone.
    /// </summary>
    public static void Run(DisplayPlan plan, T6963C chip, ShadowRam ram)
    {
        for (int half = 0; half < plan.Panel.Halves; half++)
        {
            StageGlyphs(plan, ram, half * LcdPanel.LowerHalf);
        }

        ram.Commit();
        foreach (AreaPlan area in new[] { plan.Text, plan.Graphic }.OfType<AreaPlan>())
        {
            byte[] zeros = new byte[(((area.Pages * area.PageRows) - 1) * area.Columns) + plan.Panel.Columns];
            for (int half = 0; half < plan.Panel.Halves; half++)
            {
                chip.WriteBlock((half * LcdPanel.LowerHalf) + area.Home, zeros);
            }
        }

        chip.SetAddressPointer(plan.Graphic?.Home ?? 0);
        chip.SetDisplayMode(DisplayMode.Text | DisplayMode.Graphic);
    }

    private static void StageGlyphs(DisplayPlan plan, ShadowRam ram, int half)
    {
        if (plan.CharacterOffset is not { } offset)
        {
            return;
        }

        if (plan.ExternalCharacters)
        {
            // The cleared text layer is all code 0, which now comes from RAM.
            ram.StageCell(half + CharacterRamLayout.Address(offset, 0), 1, 0);
        }

        for (int index = 0; index < plan.Glyphs.Length; index++)
        {
            ram.StageCell(half + CharacterRamLayout.Address(offset, CharacterRamLayout.FirstRamCode + index), 1, plan.Glyphs[index].Dots);
        }
    }
}
