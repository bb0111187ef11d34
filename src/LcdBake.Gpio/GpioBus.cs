using System.Device.Gpio;
using LcdBake.Gpio.Ports;
using LcdBake.Gpio.Signals;

namespace LcdBake.Gpio;

/// <summary>A module wired to GPIO pins.</summary>
public sealed class GpioBus : PinBus
{
    /// <summary>Opens the pins, with the strobes inactive and panel power off.</summary>
    /// <param name="pins">The wiring, such as <see cref="LcdPins.RaspberryPi"/>.</param>
    /// <param name="controller">The controller that has the pins, or null for the board's default one.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of <paramref name="controller"/>.</param>
    /// <param name="options">The module and the timing, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring is impossible.</exception>
    /// <exception cref="IOException">The machine has no GPIO, or the pins cannot be opened. The message is one sentence for the
    /// user.</exception>
    public GpioBus(LcdPins pins, GpioController? controller = null, bool shouldDispose = true, LcdBusOptions? options = null)
        : this(pins, () => controller ?? new GpioController(), shouldDispose || controller is null, options ?? new LcdBusOptions())
    {
    }

    internal GpioBus(LcdPins pins, Func<GpioController> connect, bool shouldDispose, LcdBusOptions options)
        : base(Open(pins, connect, shouldDispose, options))
    {
    }

    private static Sequencer Open(LcdPins pins, Func<GpioController> connect, bool shouldDispose, LcdBusOptions options)
    {
        var map = new PinMap(pins);
        GpioPort? port = null;
        try
        {
            port = new GpioPort(connect(), shouldDispose, map, options);
            return new Sequencer(port, map.CanRead, options);
        }
        catch (Exception failure)
        {
            port?.Dispose();
            if (Explain(failure, hasController: port is not null) is { } sentence)
            {
                throw new IOException(sentence, failure);
            }

            throw;
        }
    }

    private static string? Explain(Exception failure, bool hasController) => failure switch
    {
        UnauthorizedAccessException => "This user may not open the GPIO pins (on Raspberry Pi OS, members of the gpio group may).",

        // The default controller falls back on sysfs, which finds that it has no GPIO only when a pin is opened.
        _ when !hasController || failure is DirectoryNotFoundException or FileNotFoundException or DllNotFoundException =>
            "No GPIO was found on this machine (a Raspberry Pi 5 needs libgpiod installed).",
        IOException => $"The GPIO pins could not be opened ({failure.Message.ReplaceLineEndings(" ").TrimEnd('.', ' ')}).",
        _ => null,
    };
}
