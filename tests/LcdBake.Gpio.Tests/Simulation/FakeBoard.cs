using System.Device.Gpio;
using LcdBake.Gpio.Boards;

namespace LcdBake.Gpio.Tests.Simulation;

/// <summary>
/// A Linux board in a scratch folder. A chip's device file holds its label. The drivers fail where those of System.Device.Gpio 4.2.0 do.
/// </summary>
internal sealed class FakeBoard : IGpioHost, IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("lcdbake-board-");
    private readonly string _model;

    public FakeBoard(string model, params (string Path, string Content)[] files)
    {
        _model = model;
        foreach ((string path, string content) in files)
        {
            var file = new FileInfo(Path.Combine(Root, path));
            file.Directory!.Create();
            File.WriteAllText(file.FullName, content);
        }
    }

    public string Root => _root.FullName;

    public HashSet<string> Libraries { get; } = [];

    /// <summary>Gets or sets which devices this user may not open, by name.</summary>
    public Predicate<string> Denies { get; set; } = _ => false;

    public required GpioDriver Pins { get; init; }

    public (GpioDriverKind Kind, int Chip)? Opened { get; private set; }

    public DeviceAccess Probe(string path) =>
        !File.Exists(path) ? DeviceAccess.Missing : Denies(Path.GetFileName(path)) ? DeviceAccess.Denied : DeviceAccess.Granted;

    public string? ReadChipLabel(string path) =>
        Probe(path) == DeviceAccess.Granted ? File.ReadAllText(path) : throw new UnauthorizedAccessException(path);

    public bool HasLibrary(string name) => Libraries.Contains(name);

    public GpioController Open(GpioDriverKind kind, int chip)
    {
        bool isPi5 = _model.StartsWith("Raspberry Pi 5", StringComparison.Ordinal);
        bool works = kind switch
        {
            GpioDriverKind.Registers when isPi5 => throw new PlatformNotSupportedException(),
            GpioDriverKind.Registers => (MayOpen("gpiomem") || MayOpen("mem")) && (Libraries.Count == 0 || MayOpen("gpiochip0")),
            GpioDriverKind.Libgpiod1 => HasLibrary("libgpiod.so.2") && MayOpen($"gpiochip{chip}"),
            GpioDriverKind.Libgpiod2 => HasLibrary("libgpiod.so.3") && MayOpen($"gpiochip{chip}"),
            _ => !isPi5,
        };
        Opened = (kind, chip);
        return works ? new GpioController(Pins) : throw new InvalidOperationException($"{kind} would fail or crash.");
    }

    public void Dispose() => _root.Delete(recursive: true);

    private bool MayOpen(string device) => Probe(Path.Combine(Root, "dev", device)) == DeviceAccess.Granted;
}
