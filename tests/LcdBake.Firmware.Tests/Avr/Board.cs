using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Tool;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Avr;

/// <summary>An ATmega at 16 MHz on simavr, which counts cycles exactly.</summary>
/// <param name="Firmware">The path of its ELF file.</param>
/// <param name="Pins">D0 to D7, C/D, /WR, /CE, /RD and /RESET, as Sources/simulate.c takes them.</param>
internal sealed record Board(string Firmware, string Pins)
{
    public const int CyclesASecond = 16_000_000;

    private static readonly Lazy<string> s_simulator = new(() => Toolchain.BuildSimulator("simulate"));

    public string Mcu { get; init; } = "atmega328p";

    /// <summary>Gets its EEPROM after the last run, which the next one starts with.</summary>
    public byte[] Eeprom => File.ReadAllBytes(Path.Combine(Folder, "eeprom.bin"));

    public int Flash => Section(".text") + Section(".data");

    /// <summary>Gets the RAM without the stack.</summary>
    public int StaticRam => Section(".data") + Section(".bss");

    private string Folder => Path.GetDirectoryName(Firmware)!;

    private string Capture => Path.Combine(Folder, "pins.vcd");

    /// <summary>Runs from power-on, and returns the figures that the simulator prints.</summary>
    /// <param name="lastMark">The value of GPIOR0 to stop at, or 0.</param>
    /// <param name="lastCycle">The cycle to stop at.</param>
    /// <param name="busyCycles">How long the chip's status says busy after a write.</param>
    /// <param name="presses">The buttons to press, as in C2@16000000, or for some cycles, as in C2@16000000+8000.</param>
    public Dictionary<string, long> Run(int lastMark, long lastCycle, int busyCycles = 0, params IEnumerable<string> presses) => Toolchain
        .RunForText(
            s_simulator.Value,
            Folder,
            [Mcu, Firmware, Capture, .. Invariant($"{lastMark} {lastCycle} {busyCycles} {Pins}").Split(' '), .. presses])
        .Split('\n').Select(line => line.Split(' ')).Where(words => words.Length == 2)
        .GroupBy(words => words[0]).ToDictionary(same => same.Key, same => long.Parse(same.Last()[1], CultureInfo.InvariantCulture));

    /// <summary>Gives the pins of the last run to <c>lcdbake replay</c>, which must find no fault in their order or their timing.</summary>
    public void AssertShows(LcdEmulator expected, int oscillatorHz)
    {
        (LcdPanel panel, string picture, var output) = (expected.Panel, Path.Combine(Folder, "pins.pbm"), new StringWriter());
        string options = Invariant($"--panel {panel.Width}x{panel.Height} --cell {panel.CellWidth} ")
            + Invariant($"--vram {panel.Vram} --oscillator {oscillatorHz}");

        int exitCode = Program.Run(["replay", Capture, "--out", picture, .. options.Split(' ')], output, output);

        Assert.True(exitCode == 0, output.ToString());
        Assert.DoesNotMatch("set-up|hold|difference", output.ToString());
        Assert.Null(LcdFrame.LoadPbm(picture).DifferenceFrom(expected.Capture()));
    }

    private int Section(string name) => Toolchain.RunForText("avr-size", Folder, "-A", Firmware).Split('\n')
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .Sum(words => words is [var section, var size, _] && section == name ? int.Parse(size, CultureInfo.InvariantCulture) : 0);
}
