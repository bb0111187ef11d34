using System.Device.Gpio;
using System.Device.Spi;
using static System.FormattableString;

namespace LcdBake.Gpio.Ports;

/// <summary>What the MCP23S17 and the 74HC595 both need from an SPI device.</summary>
internal static class SpiRules
{
    /// <summary>The nanoseconds that a transfer is assumed to spend in the operating system. Only cost estimates use it.</summary>
    public const long TransferOverhead = 20_000;

    public static long ByteTime(int clock) => 8_000_000_000L / clock;

    /// <exception cref="ArgumentException">The part cannot work with the device's settings.</exception>
    public static void Require(SpiDevice device, string part, int fastestClock)
    {
        ArgumentNullException.ThrowIfNull(device);
        string? problem = device.ConnectionSettings switch
        {
            { Mode: not (SpiMode.Mode0 or SpiMode.Mode3) and var mode } => $"SPI mode 0 or 3, not {mode}",
            { DataFlow: not DataFlow.MsbFirst } => "DataFlow.MsbFirst",
            { DataBitLength: not 8 and var bits } => Invariant($"a DataBitLength of 8, not {bits}"),
            { ChipSelectLineActiveState: var state } when state != PinValue.Low => "a chip select that is active low",
            { ClockFrequency: var clock } when clock < 1 || clock > fastestClock =>
                Invariant($"an SPI clock of up to {fastestClock} Hz, not {clock}"),
            _ => null,
        };
        if (problem is not null)
        {
            throw new ArgumentException($"The {part} needs {problem}.", nameof(device));
        }
    }

    /// <summary>The device's place, for messages.</summary>
    public static string Describe(SpiDevice device) =>
        Invariant($"SPI bus {device.ConnectionSettings.BusId}, chip select {Math.Max(device.ConnectionSettings.ChipSelectLine, 0)}");

    public static IOException CannotOpen(string place, IOException cause) => new(
        $"Cannot use {place}: check that SPI is enabled and that this user is in the spi group ({Sentence.Clause(cause)}).", cause);
}
