using static System.FormattableString;

namespace LcdBake;

/// <summary>Why no such panel can exist.</summary>
/// <param name="Option">The <see cref="LcdPanel"/> property at fault.</param>
/// <param name="Message">The cause, and what would work.</param>
internal sealed record PanelProblem(string Option, string Message);

/// <summary>What the chip's straps and address lines allow. The analyzers, the driver and the emulator all ask here.</summary>
internal static class PanelRules
{
    public const int MaxHalfHeight = 128;

    private const int MaxColumns = 80;
    private const int MaxVram = 0x10000;

    /// <summary>Finds the first thing that is wrong with a panel.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="tallSingleScan">Lets single scan be as tall as dual scan, which no strap selects but some drivers assume.</param>
    public static PanelProblem? Check(LcdPanel panel, bool tallSingleScan = false) => panel switch
    {
        { CellWidth: < 5 or > 8 } => new(nameof(panel.CellWidth), Invariant($"A cell is 5, 6, 7 or 8 dots wide, not {panel.CellWidth}")),
        { Scan: not (LcdScan.Single or LcdScan.Dual) } => new(nameof(panel.Scan), "Scan is LcdScan.Single or LcdScan.Dual"),
        { Rom: not (CharacterRom.Latin or CharacterRom.Katakana) } =>
            new(nameof(panel.Rom), "Rom is CharacterRom.Latin or CharacterRom.Katakana"),
        { Controller: not (LcdController.T6963C or LcdController.RA6963) } =>
            new(nameof(panel.Controller), "Controller is LcdController.T6963C or LcdController.RA6963"),
        { Width: < 1 } or { Columns: > MaxColumns } => new(
            nameof(panel.Width),
            Invariant($"The chip drives 1 to {MaxColumns * panel.CellWidth} dots across with {panel.CellWidth}-dot cells, ")
                + Invariant($"not {panel.Width}")),
        { Scan: LcdScan.Single, Height: > MaxHalfHeight, Width: <= MaxHalfHeight }
            when !tallSingleScan && panel.Height <= MaxColumns * panel.CellWidth => new(
            nameof(panel.Height),
            Invariant($"The chip drives up to {MaxHalfHeight} dots down, not {panel.Height}; for a module that is mounted on its side, ")
                + Invariant(
                    $"give its own size and turn the picture: [Lcd({panel.Height}, {panel.Width}, Rotation = LcdRotation.Rotate90)]")),
        _ when panel.Height is < 1 or > 2 * MaxHalfHeight || (panel.HalfHeight > MaxHalfHeight && !tallSingleScan) => new(
            nameof(panel.Height),
            Invariant($"The chip drives 1 to {MaxHalfHeight} dots down, ")
                + Invariant($"or up to {2 * MaxHalfHeight} with Scan = LcdScan.Dual, not {panel.Height}")),
        { Scan: LcdScan.Dual } when panel.Height % (2 * LcdPanel.CellHeight) != 0 => new(
            nameof(panel.Height),
            Invariant($"In dual scan each half has whole text rows, so the height is a multiple of 16, not {panel.Height}")),
        { HalfRam: < 1 } or { Vram: > MaxVram } =>
            new(nameof(panel.Vram), Invariant($"Vram counts bytes, up to {MaxVram}, and cannot be {panel.Vram}; most modules have 8192")),
        { HardwareColumns: not (32 or 40 or 64 or MaxColumns) } =>
            new(nameof(panel.HardwareColumns), Invariant($"The column straps select 32, 40, 64 or 80, not {panel.HardwareColumns}")),
        _ => null,
    };

    /// <summary>Returns <paramref name="panel"/>, or throws if it is null or impossible.</summary>
    public static LcdPanel Require(LcdPanel? panel, bool tallSingleScan = false)
    {
        _ = panel ?? throw new ArgumentNullException(nameof(panel));
        return Check(panel, tallSingleScan) is { } problem ? throw new ArgumentException(problem.Message + ".", nameof(panel)) : panel;
    }
}
