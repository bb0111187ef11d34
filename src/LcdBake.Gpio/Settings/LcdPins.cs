namespace LcdBake.Gpio;

/// <summary>Which pin each of the module's lines is wired to.</summary>
/// <remarks>
/// On GPIO the numbers are the controller's, which on a Raspberry Pi are the BCM numbers. On an expander, 0 to 7 are GPA0 to GPA7
/// and 8 to 15 are GPB0 to GPB7. On shift registers, 0 to 7 are QA to QH of the one nearest the board, and 8 to 15 those of the other.
/// </remarks>
public sealed record LcdPins
{
    /// <summary>The value of <see cref="Reset"/> for a module whose /RESET is on an RC circuit, and not on a pin.</summary>
    public const int NotConnected = int.MinValue;

    /// <summary>
    /// Gets <see cref="RaspberryPiSafe"/> with /RESET on GPIO 23, which starts pulled down. Fit 2.2 kΩ from that pin to 3.3 V.
    /// Without it the chip can stay in reset with its glass powered until the program starts, which can damage the glass.
    /// </summary>
    public static LcdPins RaspberryPi { get; } = new()
    {
        Data = [12, 13, 16, 19, 20, 21, 26, 27],
        Write = 6,
        ChipEnable = 5,
        CommandData = 22,
        Reset = 23,
        FontSelect = 24,
    };

    /// <summary>
    /// Gets the recommended wiring for the 40-pin header. /RESET, /CE and /WR are on pins that start pulled up, and I2C, SPI0 and the
    /// UART stay free. It is write-only, so that a 5 V module never drives a 3.3 V pin: tie the module's /RD to its supply.
    /// </summary>
    public static LcdPins RaspberryPiSafe { get; } = RaspberryPi with { Reset = 4 };

    /// <summary>Gets the default wiring of an MCP23017. It can read: D7 is on GPB0, as GPA7 is output-only.</summary>
    public static LcdPins Mcp23017 { get; } = new()
    {
        Data = [0, 1, 2, 3, 4, 5, 6, 8],
        PanelPower = 7,
        Write = 9,
        Read = 10,
        ChipEnable = 11,
        CommandData = 12,
        Reset = 13,
        FontSelect = 14,
    };

    /// <summary>Gets the default wiring of an MCP23S17, which is the same as <see cref="Mcp23017"/>.</summary>
    public static LcdPins Mcp23S17 => Mcp23017;

    /// <summary>
    /// Gets the default wiring of two 74HC595s. It has no reset pin, because their outputs are random at power-on and could hold the
    /// chip in reset. It is write-only: tie the module's /RD to its supply.
    /// </summary>
    public static LcdPins Hc595 { get; } = new()
    {
        Data = [0, 1, 2, 3, 4, 5, 6, 7],
        Write = 8,
        ChipEnable = 9,
        CommandData = 10,
        Reset = NotConnected,
        FontSelect = 11,
    };

    /// <summary>Gets the eight data pins, D0 first.</summary>
    public required IReadOnlyList<int> Data { get; init; }

    /// <summary>Gets the pin of /WR.</summary>
    public required int Write { get; init; }

    /// <summary>Gets the pin of /RD, or null where /RD is tied high. The bus is then write-only, and paced by the clock.</summary>
    public int? Read { get; init; }

    /// <summary>Gets the pin of /CE.</summary>
    public required int ChipEnable { get; init; }

    /// <summary>Gets the pin of C/D.</summary>
    public required int CommandData { get; init; }

    /// <summary>Gets the pin of /RESET, or <see cref="NotConnected"/>.</summary>
    public required int Reset { get; init; }

    /// <summary>Gets the pin of FS (FS1), if any. It is high for a panel with 5-dot or 6-dot cells, and otherwise low.</summary>
    public int? FontSelect { get; init; }

    /// <summary>Gets the pin of DIR on the data lines' level shifter, if any: high towards the module, low from it.</summary>
    public int? Direction { get; init; }

    /// <summary>Gets the pin that switches the glass's drive voltage, if any: high after a reset, low before one and on disposal.</summary>
    public int? PanelPower { get; init; }
}
