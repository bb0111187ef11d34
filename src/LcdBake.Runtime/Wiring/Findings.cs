using static System.FormattableString;
using static LcdBake.LcdSelfTestOutcome;

namespace LcdBake.Wiring;

/// <summary>The faults of the bus, in words. Sets of data lines are masks.</summary>
internal static class Findings
{
    private const string Connections = "check the module's supply and ground, /CE, /RD and /RESET";

    public static LcdSelfTestResult Floating(byte status) =>
        new(NoAnswer, Invariant($"The module does not answer, as nothing drives the data lines (status 0x{status:X2}): {Connections}."));

    public static LcdSelfTestResult NeverReady(byte status) => status == 0
        ? Floating(status)
        : new(NoAnswer, Invariant($"The module does not become ready (status 0x{status:X2}): {Connections}, and C/D."));

    public static LcdSelfTestResult Stuck(int lines, int levels) =>
        new(StuckDataLine, $"{Describe(lines, levels)}: look for a broken wire, or a short to the supply or ground.", lines);

    /// <summary>A stuck line that was found by elimination, because it lets no read command through.</summary>
    public static LcdSelfTestResult Blocking(int line, int level) =>
        new(StuckDataLine, $"No read command gets through: either {Describe(line, level)}, or /WR does not arrive.", line);

    public static LcdSelfTestResult Shorted(int lines) =>
        new(ShortedDataLines, $"{Names(lines)} always agree: look for a short between them.", lines);

    /// <summary>A short that only the status byte shows, because it lets no read command through.</summary>
    public static LcdSelfTestResult BlockingShort(int lines) =>
        new(ShortedDataLines, $"No read command gets through: either {Names(lines)} are shorted, or one is mixed up with another line.",
            lines);

    public static LcdSelfTestResult Garbled() =>
        new(WrongData, "The module answers, but bytes do not read back as written: check /WR, C/D and the order of the data lines.");

    public static LcdSelfTestResult NeedsConservative(string fault, int vram) => new(
        LcdSelfTestOutcome.NeedsConservative,
        $"The wiring and RAM are sound, but this controller {fault}: set LcdDisplay.Conservative = true.",
        vram: vram);

    private static string Describe(int lines, int levels) =>
        string.Join(" and ", Each(lines).Select(bit => $"{Name(bit)} is stuck {((levels & (1 << bit)) != 0 ? "high" : "low")}"));

    private static string Names(int lines) => string.Join(" and ", Each(lines).Select(Name));

    private static IEnumerable<int> Each(int lines) => Enumerable.Range(0, 8).Where(bit => (lines & (1 << bit)) != 0);

    private static string Name(int bit) => Invariant($"D{bit}");
}
