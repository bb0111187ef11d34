using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Chip;

public sealed class PresetTests
{
    public static IEnumerable<object[]> Presets => ChipDisplays.Presets.Select(preset => new object[] { preset.Module, preset.CellWidth });

    [Theory]
    [MemberData(nameof(Presets))]
    public void A_preset_shows_a_test_screen_at_each_of_its_cell_widths(LcdModule module, int cellWidth)
    {
        var test = new TestDisplay(ChipDisplays.Of(module, cellWidth), new LcdEmulatorOptions { Seed = (int)module, Busy = true });
        LcdPanel panel = ModulePresets.Panel(module)! with { CellWidth = cellWidth };
        Assert.Equivalent(panel, test.Glass.Panel);

        test.Lcd.Main.Reading = "12 Ω";
        test.Show();
        test.AssertShows(ChipDisplays.TestScreen(panel, "12 Ω"));

        test.Lcd.Main.Reading = "±345 €";
        test.Flush();
        test.AssertShows(ChipDisplays.TestScreen(panel, "±345 €"));
    }
}
