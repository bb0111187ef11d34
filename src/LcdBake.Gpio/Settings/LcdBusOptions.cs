namespace LcdBake.Gpio;

/// <summary>What a bus needs to know besides its pins. The defaults are on the safe side for common modules.</summary>
public sealed record LcdBusOptions
{
    private const int SlowestOscillator = 400_000;
    private const int FastestOscillator = 5_500_000;
    private const int FastestI2c = 1_700_000;
    private const int RaspberryPiI2c = 100_000;

    private readonly int? _i2cHz;

    /// <summary>
    /// Gets the module, which sets the font-select pin and how long a write-only bus waits for the end of a scan line.
    /// By default the display or driver passes its own. Until then the bus selects 8-dot cells and allows for 80 columns.
    /// </summary>
    public LcdPanel? Panel
    {
        get;
        init => field = value is null ? null : PanelRules.Require(value);
    }

    /// <summary>
    /// Gets the slowest that the module's oscillator may run: 0.4 to 5.5 MHz. It paces a write-only bus, and the data bytes that go
    /// through an expander. The default is 1 MHz.
    /// </summary>
    public int OscillatorHz
    {
        get;
        init => field = value is >= SlowestOscillator and <= FastestOscillator
            ? value
            : throw new ArgumentOutOfRangeException(nameof(OscillatorHz), value, "The chip's oscillator runs at 400000 to 5500000 Hz.");
    } = 1_000_000;

    /// <summary>
    /// Gets the fastest that the I2C clock may run, up to 1.7 MHz. It does not set that clock: the bus uses it to
    /// space the bytes of a run, and refuses write-only wiring that would outrun the chip. The default is 1 MHz.
    /// </summary>
    public int I2cHz
    {
        get => _i2cHz ?? 1_000_000;
        init => _i2cHz = value is > 0 and <= FastestI2c
            ? value
            : throw new ArgumentOutOfRangeException(nameof(I2cHz), value, "The MCP23017 takes an I2C clock of up to 1700000 Hz.");
    }

    /// <summary>
    /// Gets the time that <c>GpioBus</c> adds to each set-up, pulse and hold time, for cables and level shifters: up to 1 ms.
    /// The default is 200 ns.
    /// </summary>
    public TimeSpan Margin
    {
        get;
        init => field = value >= TimeSpan.Zero && value <= TimeSpan.FromMilliseconds(1)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Margin), value, "The margin is 0 to 1 ms.");
    } = TimeSpan.FromMicroseconds(0.2);

    /// <summary>Gets the I2C clock to estimate costs with, where <see cref="I2cHz"/> is the one to be safe with.</summary>
    internal int LikelyI2cHz => _i2cHz ?? RaspberryPiI2c;

    internal TimeProvider Clock { get; init; } = TimeProvider.System;
}
