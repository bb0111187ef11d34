using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Canvases and terminals, with every rotation and cell width.</summary>
public sealed class SurfaceTests
{
    private static readonly string[] s_panels =
    [
        "240, 128, CellWidth = 6",
        "320, 96, CellWidth = 8, Rotation = LcdRotation.Rotate90, Vram = 32768",
        "160, 128, CellWidth = 7, Rotation = LcdRotation.Rotate180, Scan = LcdScan.Dual, Vram = 16384",
        "128, 80, CellWidth = 5, Rotation = LcdRotation.Rotate270",
    ];

    private static readonly Lazy<TestProject> s_canvases = new(() => Build("Canvases", s_panels));

    /// <summary>Those with an even number have cursors.</summary>
    private static readonly Lazy<TestProject> s_terminals = new(() => Build(
        "Terminals",
        [.. s_panels, "160, 128, Scan = LcdScan.Dual, Vram = 16384", "240, 80, CellWidth = 7, Vram = 32768", "128, 128, CellWidth = 5"]));

    [NeedsProgramTheory("gcc")]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_canvas_has_the_same_dots_in_c(int panel)
    {
        var comparison = new Comparison(s_canvases.Value.Only($"Canvases{panel}"), seed: panel) { HasLimits = panel % 2 == 1 };

        Assert.Empty(comparison.Header.Warnings);
        comparison.Run(flushes: 80);
    }

    [NeedsProgramFact("avr-gcc")]
    public void A_canvas_has_the_same_dots_with_a_16_bit_int() =>
        new Comparison(s_canvases.Value.Only("Canvases0"), seed: 9).Run(flushes: 50, onAvr: true);

    [NeedsProgramTheory("gcc")]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void A_terminal_has_the_same_dots_in_c(int panel)
    {
        var comparison = new Comparison(s_terminals.Value.Only($"Terminals{panel}"), seed: panel) { HasLimits = panel % 3 != 0 };

        Assert.Empty(comparison.Header.Warnings);
        comparison.Run(flushes: 80);
    }

    [NeedsProgramFact("avr-gcc")]
    public void A_terminal_has_the_same_dots_with_a_16_bit_int() =>
        new Comparison(Projects.Named("Terminal"), seed: 0).Run(flushes: 40, onAvr: true);

    private static TestProject Build(string name, string[] panels)
    {
        string template = File.ReadAllText(Toolchain.Source(name + ".cs"));
        string source = string.Concat(panels.Select((panel, index) =>
            template.Replace("PANEL", panel).Replace("NAME", $"{name}{index}").Replace("CURSOR", index % 2 == 0 ? "true" : "false")));
        using Project project = new Project(source)
            .WithSampleFiles("fonts/heading.bdf", "art/house.png")
            .With("kerned.ttf", Generator.Tests.Fonts.FontOptionTests.Kerned);
        return TestProject.Of(project);
    }
}
