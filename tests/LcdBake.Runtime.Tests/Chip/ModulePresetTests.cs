using System.Globalization;

namespace LcdBake.Runtime.Tests.Chip;

public class ModulePresetTests
{
    public static TheoryData<LcdModule> Modules => [.. Enum.GetValues<LcdModule>()];

    [Theory]
    [MemberData(nameof(Modules))]
    public void At_each_of_its_cell_widths_a_preset_is_a_possible_panel_with_room_for_both_layers(LcdModule module)
    {
        LcdPanel preset = ModulePresets.Panel(module)!;
        Assert.Equal(preset.CellWidth, ModulePresets.CellWidths(module)[0]);
        foreach (LcdPanel panel in ModulePresets.CellWidths(module).Select(width => preset with { CellWidth = width }))
        {
            Assert.Null(PanelRules.Check(panel));
            Assert.InRange(panel.Columns, 1, panel.HardwareColumns);
            Assert.InRange(panel.Columns * (panel.HalfHeight + panel.HalfRows), 1, panel.HalfRam);
        }
    }

    [Theory]
    [MemberData(nameof(Modules))]
    public void The_docs_list_each_preset_as_it_is(LcdModule module)
    {
        LcdPanel panel = ModulePresets.Panel(module)!;
        string row = File.ReadLines(Repository.File("docs/hardware.md"))
            .Single(line => line.StartsWith('|') && line.Contains($"`{module}`", StringComparison.Ordinal));
        string dots = string.Create(CultureInfo.InvariantCulture, $"{panel.Width}x{panel.Height}");
        string size = $"{module}" == "Size" + dots ? "As named" : dots;
        string ram = panel.Vram == 8192 ? "" : string.Create(CultureInfo.InvariantCulture, $", {panel.Vram / 1024} KB");
        string scan = panel.Scan == LcdScan.Single ? "" : ", dual scan";
        string widths = string.Join(", ", ModulePresets.CellWidths(module));
        Assert.Contains($"| {size}{ram}{scan} | {widths} |", row, StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_that_names_no_module_has_no_panel()
    {
        Assert.Null(ModulePresets.Panel((LcdModule)(-1)));
        Assert.Empty(ModulePresets.CellWidths((LcdModule)1000));
    }
}
