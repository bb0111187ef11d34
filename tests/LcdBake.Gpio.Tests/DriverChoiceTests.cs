using LcdBake.Emulator;
using LcdBake.Gpio.Boards;
using LcdBake.Gpio.Tests.Simulation;

namespace LcdBake.Gpio.Tests;

public class DriverChoiceTests
{
    private const string Group = "(on Raspberry Pi OS, members of the gpio group may)";
    private const string Install = "install it with 'sudo apt install gpiod'.";
    private const string Pi4 = "Raspberry Pi 4 Model B Rev 1.4";
    private const string Pi5 = "Raspberry Pi 5 Model B Rev 1.0";

    private static readonly LcdPanel Panel = new(64, 16);

    private readonly Rig _rig = new(Hookup.GpioWriteOnly, Panel);

    [Theory]
    [InlineData(4, 1, true, "Registers 0")]
    [InlineData(4, 2, true, "Registers 0")]
    [InlineData(4, 0, true, "Registers 0")]
    [InlineData(4, 1, false, $"This user may not open /dev/gpiomem {Group}.")]
    [InlineData(4, 2, false, $"This user may not open /dev/gpiomem {Group}.")]
    [InlineData(4, 0, false, $"This user may not open /dev/gpiomem {Group}.")]
    [InlineData(5, 1, true, "Libgpiod1 0")]
    [InlineData(5, 2, true, "Libgpiod2 0")]
    [InlineData(5, 0, true, $"This Raspberry Pi's GPIO needs libgpiod: {Install}")]
    [InlineData(5, 1, false, $"This user may not open /dev/gpiochip0 {Group}.")]
    [InlineData(5, 2, false, $"This user may not open /dev/gpiochip0 {Group}.")]
    [InlineData(5, 0, false, $"This user may not open /dev/gpiochip0 {Group}, and libgpiod is missing: {Install}")]
    public void A_Raspberry_Pi_ends_in_a_working_bus_or_one_sentence(int generation, int libgpiod, bool permitted, string expected)
    {
        using FakeBoard board = generation == 4 ? RaspberryPi4() : RaspberryPi5(header: 0, other: 10);
        board.Denies = device => !permitted || device == "mem";
        Assert.Equal(expected, Outcome(board, libgpiod));
    }

    [Theory]
    [InlineData(4, 0)]
    [InlineData(15, 11)]
    public void The_header_chip_is_found_by_its_label_whatever_its_number(int header, int other)
    {
        using FakeBoard board = RaspberryPi5(header, other);
        Assert.Equal($"Libgpiod2 {header}", Outcome(board, libgpiod: 2));
    }

    [Fact]
    public void Another_chip_is_never_used_in_place_of_a_header_chip_that_is_denied()
    {
        using FakeBoard board = RaspberryPi5(header: 4, other: 0);
        board.Denies = device => device == "gpiochip4";
        Assert.Equal($"This user may not open /dev/gpiochip4 {Group}.", Outcome(board, libgpiod: 1));
    }

    [Theory]
    [InlineData("gpiomem", 2, "Libgpiod2 0")]
    [InlineData("gpiochip0", 0, "Registers 0")]
    [InlineData("gpiochip0", 1, $"This user may not open /dev/gpiochip0 {Group}.")]
    public void A_Pi_4_uses_whichever_device_the_user_may_open(string denied, int libgpiod, string expected)
    {
        using FakeBoard board = RaspberryPi4();
        board.Denies = device => device == denied;
        Assert.Equal(expected, Outcome(board, libgpiod));
    }

    [Fact]
    public void A_container_works_with_only_the_header_chip_and_no_model()
    {
        using var board = new FakeBoard(Pi5, ("dev/gpiochip4", "pinctrl-rp1")) { Pins = _rig.Gpio };
        Assert.Equal("Libgpiod1 4", Outcome(board, libgpiod: 1));
    }

    [Fact]
    public void A_container_with_no_device_is_told_to_pass_one_in()
    {
        using var board = new FakeBoard(Pi5, ("proc/cpuinfo", $"Model\t\t: {Pi5}\n")) { Pins = _rig.Gpio };
        Assert.EndsWith("(a container needs it passed in).", Outcome(board, libgpiod: 2), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2, true, "Libgpiod2 0")]
    [InlineData(0, true, "Default 0")]
    [InlineData(1, false, $"This user may not open /dev/gpiochip0 {Group}.")]
    public void Another_board_gets_its_first_chip(int libgpiod, bool permitted, string expected)
    {
        using var board = new FakeBoard("Orange Pi", ("dev/gpiochip1", "b"), ("dev/gpiochip0", "a")) { Pins = _rig.Gpio };
        board.Denies = _ => !permitted;
        Assert.Equal(expected, Outcome(board, libgpiod));
    }

    [Fact]
    public void The_real_host_tells_an_ordinary_file_and_a_missing_one_from_a_chip()
    {
        using FakeBoard board = RaspberryPi4();
        var host = new LinuxGpioHost();
        string file = Path.Combine(board.Root, "dev", "gpiochip0");
        Assert.Equal((DeviceAccess.Granted, DeviceAccess.Missing), (host.Probe(file), host.Probe(file + "9")));
        Assert.False(host.HasLibrary("liblcdbake-missing.so.1"));
        Assert.Null(OperatingSystem.IsLinux() ? host.ReadChipLabel(file) : null);
    }

    private FakeBoard RaspberryPi4() => new(
        Pi4,
        ("proc/device-tree/model", Pi4 + "\0"),
        ("dev/mem", ""),
        ("dev/gpiomem", ""),
        ("dev/gpiochip0", "pinctrl-bcm2711"),
        ("dev/gpiochip1", "raspberrypi-exp-gpio"))
    {
        Pins = _rig.Gpio,
    };

    private FakeBoard RaspberryPi5(int header, int other) => new(
        Pi5,
        ("proc/device-tree/model", Pi5 + "\0"),
        ("dev/mem", ""),
        ("dev/gpiomem0", ""),
        ($"dev/gpiochip{header}", "pinctrl-rp1"),
        ($"dev/gpiochip{other}", "gpio-brcmstb@107d508500"))
    {
        Pins = _rig.Gpio,
    };

    /// <summary>The driver and chip, once they have shown the test pattern, or else the message.</summary>
    private string Outcome(FakeBoard board, int libgpiod)
    {
        board.Libraries.UnionWith(libgpiod > 0 ? [$"libgpiod.so.{libgpiod + 1}"] : []);
        try
        {
            using var bus = new GpioBus(_rig.Pins, new DriverSelector(board).Open, true, new LcdBusOptions { Clock = _rig.Clock });
            var direct = new LcdEmulator(Panel);
            LcdTestPattern.Show(direct, Panel);
            LcdTestPattern.Show(bus, Panel);
            Dots.AssertEqual(direct.Capture().ToString(), _rig.Emulator.Capture().ToString());
            return $"{board.Opened?.Kind} {board.Opened?.Chip}";
        }
        catch (IOException failure)
        {
            Assert.Null(board.Opened);
            return failure.Message;
        }
    }
}
