using LcdBake.Emulator;

namespace LcdBake.Runtime.Tests.Wiring;

public class TestPatternTests
{
    // With 40 columns the module can be strapped to either cell width.
    private static readonly LcdPanel Module = new(240, 128) { HardwareColumns = 40, Vram = 16384 };

    [Theory]
    [InlineData(5, LcdScan.Single)]
    [InlineData(6, LcdScan.Dual)]
    [InlineData(7, LcdScan.Single)]
    [InlineData(8, LcdScan.Dual)]
    public void The_figure_is_the_same_for_every_cell_width_and_scan(int cellWidth, LcdScan scan)
    {
        var panel = new LcdPanel(21, 16) { CellWidth = cellWidth, Scan = scan };
        Dots.AssertEqual(
            """
            #####################
            ###...............###
            #.##......#......##.#
            #...#..#######..#...#
            #....###.....###....#
            #.....##.....##.....#
            #....#..#...#..#....#
            #....#...###...#....#
            #....#...###...#....#
            #....#..#...#..#....#
            #.....##.....##.....#
            #....###.....###....#
            #...#..#######..#...#
            #.##......#......##.#
            ###...............###
            #####################
            """,
            Show(panel, panel).Capture().ToString());
    }

    [Theory]
    [InlineData(1, 1, 8192)]
    [InlineData(122, 30, 8192)]
    [InlineData(640, 128, 16384)]
    [InlineData(240, 128, 2048)]
    public void Any_panel_shows_it_without_a_violation_on_write_only_wiring(int width, int height, int vram)
    {
        var panel = new LcdPanel(width, height) { Vram = vram };
        LcdEmulator module = Show(panel, panel);
        Assert.Empty(module.Violations);
        Assert.Contains('#', module.Capture().ToString());
    }

    [Theory]
    [InlineData(CharacterRom.Latin, 8192)]
    [InlineData(CharacterRom.Katakana, 8192)]
    [InlineData(CharacterRom.Latin, 1024)]
    public void The_captions_give_the_declared_sizes(CharacterRom rom, int vram)
    {
        var panel = new LcdPanel(240, 64) { CellWidth = 6, Rom = rom, Vram = vram };
        string[] rows = Show(panel, panel).CaptureText().Split('\n');
        Assert.Equal("TOP 240X64", rows[1].Trim(' ', '#'));
        Assert.Equal("BOTTOM 6X8", rows[6].Trim(' ', '#'));
    }

    [Fact]
    public void RAM_too_small_for_text_is_refused() => Assert.Contains(
        "takes 480 bytes, but Vram is 256",
        Assert.Throws<ArgumentException>(() => Show(Module, Module with { Vram = 256 })).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("right", 8, LcdScan.Single, 8, LcdScan.Single)]
    [InlineData("strapped-6", 6, LcdScan.Single, 8, LcdScan.Single)]
    [InlineData("strapped-8", 8, LcdScan.Single, 6, LcdScan.Single)]
    [InlineData("module-dual", 8, LcdScan.Dual, 8, LcdScan.Single)]
    [InlineData("module-single", 8, LcdScan.Single, 8, LcdScan.Dual)]
    public void The_manual_shows_what_each_mistake_looks_like(
        string name, int strapped, LcdScan built, int declaredWidth, LcdScan declaredScan)
    {
        LcdPanel declared = Module with { CellWidth = declaredWidth, Scan = declaredScan };
        LcdFrame frame = Show(Module with { CellWidth = strapped, Scan = built }, declared).Capture();
        Assert.Equal(name == "right", frame.Equals(Show(Module, Module).Capture()));
        ManualPicture.AssertCurrent($"test-pattern-{name}.png", frame.ToPng(LcdLook.Green with { Scale = 3 }));
    }

    private static LcdEmulator Show(LcdPanel actual, LcdPanel declared)
    {
        var module = new LcdEmulator(actual, new LcdEmulatorOptions { WriteOnly = true });
        LcdTestPattern.Show(module, declared);
        return module;
    }
}
