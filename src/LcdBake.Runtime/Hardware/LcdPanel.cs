namespace LcdBake;

/// <summary>A module as it is built and strapped: its glass, its RAM and its controller.</summary>
public sealed record LcdPanel
{
    /// <summary>The height of a text cell in dots. The chip has no other.</summary>
    internal const int CellHeight = 8;

    /// <summary>In dual scan, the address bit that selects the lower half's RAM.</summary>
    internal const int LowerHalf = 0x8000;

    /// <summary>In dual scan, the cursor row of the lower half's first text row, however few rows the upper half has.</summary>
    internal const int LowerHalfCursorRow = 0x10;

    private readonly int? _hardwareColumns;

    /// <summary>Describes a single-scan panel with 8-dot cells and 8 KB of RAM.</summary>
    /// <param name="width">The width in dots.</param>
    /// <param name="height">The height in dots.</param>
    public LcdPanel(int width, int height)
    {
        Width = width;
        Height = height;
    }

    /// <summary>Gets the width in dots.</summary>
    public int Width { get; }

    /// <summary>Gets the height in dots.</summary>
    public int Height { get; }

    /// <summary>Gets the display RAM in bytes, both halves together in dual scan. The default is 8192.</summary>
    public int Vram { get; init; } = 8192;

    /// <summary>Gets the width of a cell in dots, 5 to 8, as the font-select pins are strapped. The default is 8.</summary>
    public int CellWidth { get; init; } = 8;

    /// <summary>Gets how the glass is scanned.</summary>
    public LcdScan Scan { get; init; }

    /// <summary>Gets the controller.</summary>
    public LcdController Controller { get; init; }

    /// <summary>Gets the character ROM.</summary>
    public CharacterRom Rom { get; init; }

    /// <summary>
    /// Gets the columns that the MD2 and MD3 pins select: 32, 40, 64 or 80. The default is the smallest that covers the panel.
    /// </summary>
    public int HardwareColumns
    {
        get => _hardwareColumns ?? Columns switch { <= 32 => 32, <= 40 => 40, <= 64 => 64, _ => 80 };
        init => _hardwareColumns = value;
    }

    /// <summary>Gets the cells across the panel, counting a partial last one.</summary>
    public int Columns => CellWidth > 0 ? (int)(((long)Width + CellWidth - 1) / CellWidth) : 0;

    /// <summary>Gets the cells down the panel, counting a partial last one.</summary>
    public int Rows => (int)(((long)Height + CellHeight - 1) / CellHeight);

    /// <summary>Gets the number of separately scanned parts, each with RAM of its own: 1, or 2 in dual scan.</summary>
    internal int Halves => Scan == LcdScan.Dual ? 2 : 1;

    /// <summary>Gets the bytes of RAM that one half has. Every address in a memory map is below this.</summary>
    internal int HalfRam => Vram / Halves;

    /// <summary>Gets the dot rows of one half.</summary>
    internal int HalfHeight => Height / Halves;

    /// <summary>Gets the text rows of one half.</summary>
    internal int HalfRows => Rows / Halves;
}
