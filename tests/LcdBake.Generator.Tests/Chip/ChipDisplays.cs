using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Chip;

/// <summary>The displays of this folder's tests. They share one compilation, as compiling takes far longer than running.</summary>
internal static class ChipDisplays
{
    public const string Euro = "..### .#... ####. .#... ####. .#... ..###";
    public const string Arrow = "#.......... .##........ ...##...... .....##...# .......##.# .........## ......#####";

    private const string Notes = $$"""
        [Lcd(240, 64, Merge = LayerMerge.Xor), GraphicArea(0x0000), TextArea(0x0780)]
        public partial class Note8051;

        [Lcd(240, 128, Vram = 65536), TextArea(0x0000), GraphicArea(0x0200), CharacterRam(Offset = 0x1C), Glyph("€", "{{Euro}}")]
        public partial class HitachiNote;

        [Lcd(64, 16, Controller = LcdController.RA6963, Rom = CharacterRom.Katakana)]
        public partial class KatakanaClone
        {
            [Screen, Label("ｱｲｳ")]
            public partial class MainScreen;
        }
        """;

    private static readonly Lazy<Build> s_build = new(() =>
    {
        using Project project = new Project([Notes, .. Presets.Select(Declaration)]).WithPicture("arrow.pbm", Arrow);
        Build build = project.Build();

        // Compiled here, so that tests on other threads only read it.
        _ = build.Assembly;
        return build;
    });

    public static IEnumerable<(LcdModule Module, int CellWidth)> Presets =>
        Enum.GetValues<LcdModule>().SelectMany(module => ModulePresets.CellWidths(module).Select(width => (module, width)));

    public static Type Named(string name) => s_build.Value.Assembly.GetType(name, throwOnError: true)!;

    public static Type Of(LcdModule module, int cellWidth) => Named($"{module}Cell{cellWidth}");

    /// <summary>The picture that a preset's screen must give.</summary>
    public static ExpectedPicture TestScreen(LcdPanel panel, string reading) => new ExpectedPicture(panel)
        .Fill(0, 0, panel.Width, panel.Height)
        .Fill(1, 1, panel.Width - 2, panel.Height - 2, ink: false)
        .Art(13, (panel.Height / 2) - 3, Arrow)
        .Text(1, 1, "Top Ж°")
        .Text(panel.Columns - 8, panel.Rows - 2, reading);

    /// <summary>A frame on the outermost dots, a picture across the middle, and glyphs from ROM and RAM in each half.</summary>
    private static string Declaration((LcdModule Module, int CellWidth) preset)
    {
        LcdPanel panel = ModulePresets.Panel(preset.Module)! with { CellWidth = preset.CellWidth };
        return $$"""
            [Lcd(LcdModule.{{preset.Module}}, CellWidth = {{preset.CellWidth}})]
            public partial class {{preset.Module}}Cell{{preset.CellWidth}}
            {
                [Image("arrow.pbm")] public static partial BakedImage Arrow { get; }

                [Screen, Box(0, 0, {{panel.Width}}, {{panel.Height}}), Label("Top Ж°", Column = 1, Row = 1)]
                [Picture(nameof(Arrow), X = 13, Y = {{(panel.Height / 2) - 3}})]
                public partial class MainScreen
                {
                    [Field(Column = {{panel.Columns - 8}}, Row = {{panel.Rows - 2}}, Columns = 6)]
                    public partial string Reading { get; set; }
                }
            }
            """;
    }
}
