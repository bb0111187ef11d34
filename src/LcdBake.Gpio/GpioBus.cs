using System.Device.Gpio;
using LcdBake.Gpio.Ports;
using LcdBake.Gpio.Signals;

namespace LcdBake.Gpio;

/// <summary>A module wired to GPIO pins.</summary>
public sealed class GpioBus : PinBus
{
    /// <summary>Opens the pins, with the strobes inactive and panel power off.</summary>
    /// <param name="pins">The wiring, such as <see cref="LcdPins.RaspberryPiSafe"/>.</param>
    /// <param name="controller">The controller that has the pins, or null for <see cref="GpioBoard.CreateController"/>.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of <paramref name="controller"/>.</param>
    /// <param name="options">The module and the timing, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring is impossible.</exception>
    /// <exception cref="IOException">The machine has no GPIO, or the pins cannot be opened. The message is one sentence for the
    /// user.</exception>
    public GpioBus(LcdPins pins, GpioController? controller = null, bool shouldDispose = true, LcdBusOptions? options = null)
        : this(pins, () => controller ?? GpioBoard.CreateController(), shouldDispose || controller is null, options ?? new LcdBusOptions())
    {
    }

    internal GpioBus(LcdPins pins, Func<GpioController> connect, bool shouldDispose, LcdBusOptions options)
        : base(Open(pins, connect, shouldDispose, options))
    {
    }

    private static Sequencer Open(LcdPins pins, Func<GpioController> connect, bool shouldDispose, LcdBusOptions options)
    {
        var map = new PinMap(pins);
        var port = new GpioPort(GpioBoard.Open(connect), shouldDispose, map, options);
        try
        {
            return new Sequencer(port, map, options);
        }
        catch (Exception failure)
        {
            port.Dispose();
            if (GpioBoard.Explain(failure) is { } sentence)
            {
                throw new IOException(sentence, failure);
            }

            throw;
        }
    }
}
