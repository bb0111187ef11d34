namespace LcdBake.Tool.Tests.Captures;

/// <summary>The trace lines of a typical driver for a panel with graphics at address 0, and the picture that it draws.</summary>
internal sealed record Driver(int Width = 128, int Height = 64, int Cell = 8)
{
    public int Area => (Width + Cell - 1) / Cell;

    public string Picture => Dots.Art(Width, Height, (x, y) => (Byte(x / Cell, y) & (1 << (Cell - 1 - (x % Cell)))) != 0);

    public string[] StartUp =>
        ["RESET", .. Command(0x40, 0x1700), .. Command(0x41, Area), .. Command(0x42, 0), .. Command(0x43, Area), "C 80"];

    public string[] All => [.. StartUp, .. Rows(0, Height), "C 98"];

    public static string[] Command(int code, int word) => [$"D {word & 0xFF:X2}", $"D {word >> 8:X2}", $"C {code:X2}"];

    public static string[] Polled(IEnumerable<string> lines, string status = "S") => [.. lines.SelectMany(line => new[] { status, line })];

    public string[] Rows(int first, int count, int home = 0) =>
    [
        .. Enumerable.Range(first, count).SelectMany(y => (string[])
            [.. Command(0x24, home + (y * Area)), "C B0", .. Enumerable.Range(0, Area).Select(x => $"D {Byte(x, y):X2}"), "C B2"]),
    ];

    /// <summary>Varied, and like the row above in most rows, as pictures are.</summary>
    private int Byte(int column, int y) => ((((column + 1) * 73) + (y / 4 * 151)) % 251) & ((1 << Cell) - 1);
}
