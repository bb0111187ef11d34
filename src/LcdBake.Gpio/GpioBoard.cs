using System.Device.Gpio;
using LcdBake.Gpio.Boards;

namespace LcdBake.Gpio;

/// <summary>The GPIO pins of the board that the program runs on.</summary>
public static class GpioBoard
{
    internal const string NoGpio = "No GPIO was found on this machine (a Raspberry Pi 5 needs libgpiod installed).";
    internal const string NoPermission = "This user may not open the GPIO pins (on Raspberry Pi OS, members of the gpio group may).";

    /// <summary>
    /// Opens the controller that <see cref="GpioBus"/> uses by default, to share with buttons or other devices. Unlike
    /// <c>new GpioController()</c>, it works on a Raspberry Pi 5 with either version of libgpiod, and checks permissions first.
    /// </summary>
    /// <returns>The controller. The caller disposes of it.</returns>
    /// <exception cref="IOException">The board has no GPIO that this user may open. The message is one sentence for the user.</exception>
    public static GpioController CreateController() => OperatingSystem.IsLinux()
        ? Open(new DriverSelector(new LinuxGpioHost()).Open)
        : Open(() => new GpioController());

    internal static GpioController Open(Func<GpioController> open)
    {
        try
        {
            return open();
        }
        catch (Exception failure) when (failure is not IOException or DirectoryNotFoundException or FileNotFoundException)
        {
            throw new IOException(failure is UnauthorizedAccessException ? NoPermission : NoGpio, failure);
        }
    }

    /// <summary>One sentence for the user about pins that could not be opened; null for any other failure.</summary>
    internal static string? Explain(Exception failure) => failure switch
    {
        UnauthorizedAccessException => NoPermission,

        // The sysfs driver finds that there is no GPIO only when a pin is opened.
        DirectoryNotFoundException or FileNotFoundException or DllNotFoundException => NoGpio,
        IOException => $"The GPIO pins could not be opened ({Sentence.Clause(failure)}).",
        _ => null,
    };
}
