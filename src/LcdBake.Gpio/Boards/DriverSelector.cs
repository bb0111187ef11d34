using System.Device.Gpio;
using System.Globalization;

namespace LcdBake.Gpio.Boards;

/// <summary>Chooses the GPIO driver and chip on Linux, after checking that this user may open them.</summary>
/// <remarks>
/// On a Raspberry Pi 5, <c>new GpioController()</c> in System.Device.Gpio 4.2.0 never tries libgpiod 2, and with libgpiod 1 it
/// crashes the process if a chip cannot be opened (dotnet/iot issues 2441 and 2489).
/// </remarks>
internal sealed class DriverSelector(IGpioHost host)
{
    private const string ChipPrefix = "gpiochip";
    private const string InstallLibgpiod = "install it with 'sudo apt install gpiod'";

    // The chip of the 40-pin header on a Pi 5, a Pi 4 and the older boards. Its number depends on the kernel.
    private static readonly string[] HeaderLabels = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

    /// <exception cref="IOException">There is no usable driver. The message is one sentence for the user.</exception>
    public GpioController Open()
    {
        GpioDriverKind? libgpiod = host.HasLibrary("libgpiod.so.2") ? GpioDriverKind.Libgpiod1
            : host.HasLibrary("libgpiod.so.3") ? GpioDriverKind.Libgpiod2
            : null;
        Chip[] chips = ListChips();
        return IsRaspberryPi(chips) ? OpenRaspberryPi(libgpiod, chips) : OpenOtherBoard(libgpiod, chips);
    }

    private static IOException Denied(string device, bool needsLibgpiod = false) => new(
        $"This user may not open /dev/{device} (on Raspberry Pi OS, members of the gpio group may)"
        + (needsLibgpiod ? $", and libgpiod is missing: {InstallLibgpiod}." : "."));

    private GpioController OpenRaspberryPi(GpioDriverKind? libgpiod, Chip[] chips)
    {
        // The registers need no system call for each pin change, and no libgpiod. Where libgpiod is installed, though, their driver
        // also opens chip 0.
        DeviceAccess registers = host.Probe(Device("gpiomem"));
        bool mayMap = registers == DeviceAccess.Granted
            || (registers == DeviceAccess.Missing && host.Probe(Device("mem")) == DeviceAccess.Granted);
        if (mayMap && (libgpiod is null || chips is [{ Number: 0, Access: DeviceAccess.Granted }, ..]) && TryOpenRegisters() is { } mapped)
        {
            return mapped;
        }

        if (Array.Find(chips, chip => chip.IsHeader) is { } header && libgpiod is { } driver)
        {
            return host.Open(driver, header.Number);
        }

        if (registers == DeviceAccess.Denied)
        {
            throw Denied("gpiomem");
        }

        throw (Array.Exists(chips, chip => chip.IsHeader), Array.Find(chips, chip => chip.Access == DeviceAccess.Denied)) switch
        {
            (true, _) => new IOException($"This Raspberry Pi's GPIO needs libgpiod: {InstallLibgpiod}."),
            (false, { } denied) => Denied(denied.Name, needsLibgpiod: libgpiod is null),
            _ => new IOException("No /dev/gpiochip device has this Raspberry Pi's header pins (a container needs it passed in)."),
        };
    }

    private GpioController OpenOtherBoard(GpioDriverKind? libgpiod, Chip[] chips) => (libgpiod, chips) switch
    {
        ({ } driver, [{ Number: 0, Access: DeviceAccess.Granted }, ..]) => host.Open(driver, 0),
        (not null, [{ Number: 0, Access: DeviceAccess.Denied } first, ..]) => throw Denied(first.Name),

        // It falls back on sysfs.
        _ => host.Open(GpioDriverKind.Default, 0),
    };

    private GpioController? TryOpenRegisters()
    {
        try
        {
            return host.Open(GpioDriverKind.Registers, 0);
        }
        catch (PlatformNotSupportedException)
        {
            // A Pi 5, or a board revision that the driver does not list.
            return null;
        }
    }

    // A container usually hides the device tree, and some kernels leave the model out of cpuinfo.
    private bool IsRaspberryPi(Chip[] chips) =>
        Array.Exists(chips, chip => chip.IsHeader) || NamesRaspberryPi("proc/device-tree/model") || NamesRaspberryPi("proc/cpuinfo");

    private bool NamesRaspberryPi(string file)
    {
        try
        {
            return File.ReadAllText(Path.Combine(host.Root, file)).Contains("Raspberry Pi", StringComparison.Ordinal);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private Chip[] ListChips()
    {
        List<Chip> chips = [];
        foreach (string path in Directory.Exists(Device("")) ? Directory.GetFiles(Device(""), ChipPrefix + "*") : [])
        {
            string name = Path.GetFileName(path);
            if (int.TryParse(name.AsSpan(ChipPrefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            {
                DeviceAccess access = host.Probe(path);
                bool isHeader = access == DeviceAccess.Granted && HeaderLabels.Contains(host.ReadChipLabel(path));
                chips.Add(new Chip(number, name, access, isHeader));
            }
        }

        return [.. chips.OrderBy(chip => chip.Number)];
    }

    private string Device(string name) => Path.Combine(host.Root, "dev", name);

    private sealed record Chip(int Number, string Name, DeviceAccess Access, bool IsHeader);
}
