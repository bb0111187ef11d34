using System.Device.I2c;
using System.Device.Spi;
using LcdBake.Gpio;
using LcdBake.Gpio.Signals;
using static System.FormattableString;

namespace LcdBake.Tool.Check;

/// <summary>Where an expander or shift register is.</summary>
/// <param name="Bus">The I2C or SPI bus, or null for the one on a Raspberry Pi's header.</param>
/// <param name="Address">The I2C address or SPI chip select, or null for the usual one.</param>
internal sealed record DeviceAddress(int? Bus, int? Address);

/// <summary>A named wiring: a bus and its preset pins.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="Host">What the pins are on.</param>
/// <param name="Pins">The preset.</param>
/// <param name="MapPins">The bus's own check of the pins.</param>
/// <param name="PinName">What a pin is called there.</param>
/// <param name="Notes">The connections on that side that are not among the pins.</param>
/// <param name="Open">Opens the real bus.</param>
internal sealed record WiringKind(
    string Name,
    string Host,
    LcdPins Pins,
    Func<LcdPins, PinMap> MapPins,
    Func<int, string> PinName,
    string[] Notes,
    Func<LcdPins, DeviceAddress, LcdBus> Open)
{
    private const int SpiClock = 1_000_000;
    private const string RaspberryPi = "Raspberry Pi";

    // The place on the 40-pin header of GPIO 0 to 27.
    private static readonly int[] Header =
        [27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13];

    public static IReadOnlyList<WiringKind> All { get; } =
    [
        OnGpio("raspberry-pi-safe", LcdPins.RaspberryPiSafe),
        OnGpio("raspberry-pi", LcdPins.RaspberryPi),
        new(
            "mcp23017",
            "MCP23017",
            LcdPins.Mcp23017,
            Mcp23017Bus.MapPins,
            ExpanderPin,
            ["On 5 V, put a level shifter on SDA and SCL.", "Tie the expander's /RESET high, and A0 to A2 low for address 0x20."],
            (pins, address) => new Mcp23017Bus(OpenI2c(address), pins)),
        new(
            "mcp23s17",
            "MCP23S17",
            LcdPins.Mcp23S17,
            Mcp23S17Bus.MapPins,
            ExpanderPin,
            [
                "MOSI to SI, MISO to SO, SCLK to SCK, CE0 to /CS. On 5 V, put a level shifter on all four.",
                "Tie the expander's /RESET high, and A0 to A2 low.",
            ],
            (pins, address) => new Mcp23S17Bus(OpenSpi(address), pins)),
        new(
            "74hc595",
            "Two 74HC595",
            LcdPins.Hc595,
            Hc595Bus.MapPins,
            RegisterPin,
            [
                "MOSI to SER of #1, QH' of #1 to SER of #2, SCLK to both SRCLK, CE0 to both RCLK.",
                "Tie /OE low and /SRCLR high. On 5 V after 3.3 V pins, use the 74HCT595.",
            ],
            (pins, address) => new Hc595Bus(OpenSpi(address), pins)),
    ];

    public bool IsGpio => Host == RaspberryPi;

    /// <summary>Whether a pin is low until a program drives it. A Raspberry Pi pulls GPIO 0 to 8 up, and the rest down.</summary>
    public bool StartsLow(int pin) => IsGpio && pin > 8;

    private static WiringKind OnGpio(string name, LcdPins preset) => new(
        name,
        RaspberryPi,
        preset,
        pins => new PinMap(pins),
        HeaderPin,
        ["A 5 V RA6963 module needs a 74HCT or 74AHCT buffer on every line."],
        (pins, _) => new GpioBus(pins));

    // Other boards have other numbers, which pass as they are.
    private static string HeaderPin(int pin) =>
        pin < Header.Length ? Invariant($"GPIO {pin} (pin {Header[pin]})") : Invariant($"GPIO {pin}");

    private static string ExpanderPin(int pin) => Invariant($"GP{(char)('A' + (pin / 8))}{pin % 8}");

    private static string RegisterPin(int pin) => Invariant($"#{1 + (pin / 8)} Q{(char)('A' + (pin % 8))}");

    private static SpiDevice OpenSpi(DeviceAddress address) =>
        SpiDevice.Create(new SpiConnectionSettings(address.Bus ?? 0, address.Address ?? 0) { ClockFrequency = SpiClock });

    private static I2cDevice OpenI2c(DeviceAddress address)
    {
        var settings = new I2cConnectionSettings(address.Bus ?? 1, address.Address ?? 0x20);
        try
        {
            return I2cDevice.Create(settings);
        }
        catch (IOException failure)
        {
            throw new InputException(
                Invariant($"Cannot use I2C bus {settings.BusId}: check that I2C is enabled and that this user is in the i2c group ")
                + $"({Sentence.Clause(failure)}).");
        }
    }
}
