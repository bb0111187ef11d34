namespace LcdBake.Gpio;

/// <summary>Which pin each of the module's lines is wired to.</summary>
/// <remarks>
/// For <see cref="GpioBus"/> the numbers are the controller's, which on a Raspberry Pi are the BCM numbers. For
/// <see cref="Mcp23017Bus"/>, 0 to 7 are GPA0 to GPA7 and 8 to 15 are GPB0 to GPB7.
/// </remarks>
public sealed record LcdPins
{
    /// <summary>
    /// Gets a wiring for the 40-pin header that leaves I2C, SPI0 and the UART free. It is write-only, so that a 5 V module never
    /// drives a 3.3 V pin: tie the module's /RD to its supply.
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
    /// Gets the wiring that <see cref="Mcp23017Bus"/> takes by default. It can read: D7 is on GPB0, as GPA7 is output-only.
    /// </summary>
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

    /// <summary>Gets the pin of /RESET.</summary>
    public required int Reset { get; init; }

    /// <summary>Gets the pin of FS (FS1), if any. It is low unless <see cref="LcdBusOptions.Panel"/> has 5-dot or 6-dot cells.</summary>
    public int? FontSelect { get; init; }

    /// <summary>Gets the pin that turns the data lines' level shifter round, if any: high towards the module, low from it.</summary>
    public int? Direction { get; init; }

    /// <summary>Gets the pin that switches the glass's drive voltage, if any: high after a reset, low before one and on disposal.</summary>
    public int? PanelPower { get; init; }
}
