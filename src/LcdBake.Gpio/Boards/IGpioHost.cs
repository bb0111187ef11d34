using System.Device.Gpio;

namespace LcdBake.Gpio.Boards;

internal enum DeviceAccess
{
    Missing,
    Denied,
    Granted,
}

internal enum GpioDriverKind
{
    /// <summary>Whatever <c>new GpioController()</c> picks.</summary>
    Default,

    /// <summary>The memory-mapped registers of a Raspberry Pi 4 or older.</summary>
    Registers,
    Libgpiod1,
    Libgpiod2,
}

/// <summary>What choosing a GPIO driver needs from the operating system, apart from reading files.</summary>
internal interface IGpioHost
{
    /// <summary>Gets the folder that holds dev and proc.</summary>
    string Root { get; }

    /// <summary>Tries to open a device for reading and writing.</summary>
    DeviceAccess Probe(string path);

    /// <summary>The label that the kernel gives a GPIO chip, or null if the file is none.</summary>
    string? ReadChipLabel(string path);

    bool HasLibrary(string name);

    /// <exception cref="PlatformNotSupportedException">The driver does not know this board.</exception>
    GpioController Open(GpioDriverKind kind, int chip);
}
