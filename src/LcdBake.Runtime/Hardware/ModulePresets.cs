namespace LcdBake;

/// <summary>The panel behind each <see cref="LcdModule"/>.</summary>
internal static class ModulePresets
{
    private const bool FontSelectPin = true;
    private const bool OneWidth = false;

    /// <summary>The module's panel, or null for a value that names no module.</summary>
    public static LcdPanel? Panel(LcdModule module) => Find(module).Panel;

    /// <summary>The cell widths that the module is known to offer, its default first; none for a value that names no module.</summary>
    public static IReadOnlyList<int> CellWidths(LcdModule module) => Find(module) switch
    {
        (null, _) => [],
        (_, FontSelectPin) => [8, 6],
        ({ } panel, OneWidth) => [panel.CellWidth],
    };

    /// <summary>Whether the preset stands for any module of a size, whose straps may be anything.</summary>
    public static bool IsSizeOnly(LcdModule module) => module.ToString().StartsWith("Size", StringComparison.Ordinal);

    private static (LcdPanel? Panel, bool HasFontSelect) Find(LcdModule module) => module switch
    {
        LcdModule.Hdm128Gs24 => (new(240, 128), FontSelectPin),
        LcdModule.Gdm128128A => (new(128, 128), FontSelectPin),
        LcdModule.Prg1212A => (new(128, 128), FontSelectPin),
        LcdModule.WmG2412A => (new(240, 128), OneWidth),
        LcdModule.Sp12N002 => (new(256, 64), OneWidth),
        LcdModule.Sp14N001 => (new(240, 128), OneWidth),
        LcdModule.Tlx1013 => (new(160, 128) { Scan = LcdScan.Dual }, OneWidth),
        LcdModule.Tlx1391 => (new(128, 128), FontSelectPin),
        LcdModule.Tlx711A => (new(240, 64), FontSelectPin),
        LcdModule.Tlc1091 => (new(240, 128) { CellWidth = 6, Scan = LcdScan.Dual }, OneWidth),
        LcdModule.Lm24014H => (new(240, 64) { HardwareColumns = 40 }, FontSelectPin),
        LcdModule.Dg24064 => (new(240, 64), FontSelectPin),
        LcdModule.Cfag160128E => (new(160, 128), OneWidth),
        LcdModule.Cfag128128A => (new(128, 128), OneWidth),
        LcdModule.Cfag16080C1 => (new(160, 80), OneWidth),
        LcdModule.Cfag24064A => (new(240, 64), OneWidth),
        LcdModule.Nhd240128Wg => (new(240, 128), FontSelectPin),
        LcdModule.Wg12864D => (new(128, 64), OneWidth),
        LcdModule.Pg240128A => (new(240, 128), FontSelectPin),
        LcdModule.Mgls240128Tz => (new(240, 128), FontSelectPin),
        LcdModule.Tw7894V0 => (new(120, 64) { CellWidth = 6 }, OneWidth),
        LcdModule.Mg2406G => (new(240, 64), FontSelectPin),
        LcdModule.Generic240128 => (new(240, 128) { Vram = 32768 }, FontSelectPin),
        LcdModule.Size128x64 => (new(128, 64), FontSelectPin),
        LcdModule.Size128x128 => (new(128, 128), FontSelectPin),
        LcdModule.Size128x160 => (new(128, 160) { Scan = LcdScan.Dual }, FontSelectPin),
        LcdModule.Size160x80 => (new(160, 80), FontSelectPin),
        LcdModule.Size160x128 => (new(160, 128), FontSelectPin),
        LcdModule.Size240x64 => (new(240, 64), FontSelectPin),
        LcdModule.Size240x128 => (new(240, 128), FontSelectPin),
        LcdModule.Size256x64 => (new(256, 64), OneWidth),
        LcdModule.Size320x128 => (new(320, 128), OneWidth),
        _ => default,
    };
}
