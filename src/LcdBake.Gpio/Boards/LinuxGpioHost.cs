using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace LcdBake.Gpio.Boards;

/// <summary>The real machine. It calls libgpiod only in <see cref="Open"/>, because listing chips with it can crash the process.</summary>
internal sealed class LinuxGpioHost : IGpioHost
{
    // GPIO_GET_CHIPINFO_IOCTL and struct gpiochip_info in linux/gpio.h: a name and a label of 32 bytes each, and a line count.
    private const uint GetChipInfo = 0x8044B401;
    private const int NameSize = 32;
    private const int ChipInfoSize = (2 * NameSize) + sizeof(uint);

    public string Root => "/";

    public DeviceAccess Probe(string path)
    {
        try
        {
            OpenDevice(path).Dispose();
            return DeviceAccess.Granted;
        }
        catch (UnauthorizedAccessException)
        {
            return DeviceAccess.Denied;
        }
        catch (IOException)
        {
            return DeviceAccess.Missing;
        }
    }

    public string? ReadChipLabel(string path)
    {
        using SafeFileHandle chip = OpenDevice(path);
        byte[] info = new byte[ChipInfoSize];
        return Ioctl((int)chip.DangerousGetHandle(), GetChipInfo, info) == 0
            ? Encoding.ASCII.GetString(info, NameSize, NameSize).Split('\0')[0]
            : null;
    }

    public bool HasLibrary(string name)
    {
        bool found = NativeLibrary.TryLoad(name, typeof(GpioController).Assembly, searchPath: null, out nint library);
        NativeLibrary.Free(library);
        return found;
    }

    public GpioController Open(GpioDriverKind kind, int chip) => kind switch
    {
        GpioDriverKind.Default => new GpioController(),
        GpioDriverKind.Registers => new GpioController(new RaspberryPi3Driver()),
        GpioDriverKind.Libgpiod1 => new GpioController(new LibGpiodDriver(chip)),
        GpioDriverKind.Libgpiod2 => new GpioController(new LibGpiodV2Driver(chip)),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    private static SafeFileHandle OpenDevice(string path) =>
        File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);

    [DllImport("libc", EntryPoint = "ioctl")]
    private static extern int Ioctl(int descriptor, nuint request, [Out] byte[] argument);
}
