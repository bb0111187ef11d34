using LcdBake.Emulator;

namespace LcdBake.Tool.Tests.Export;

internal static class Glass
{
    /// <summary>A chip that drops each byte which is sent before its status says so.</summary>
    public static LcdEmulator Busy(LcdPanel panel) =>
        new(panel, new LcdEmulatorOptions { Busy = true, CycleTime = TimeSpan.FromMicroseconds(3) });

    public static void AssertShows(this LcdEmulator glass, LcdFrame expected, string context = "")
    {
        Dots.AssertEqual(expected.ToString(), glass.Capture().ToString(), context);
        Assert.Empty(glass.Violations);
    }

    public static void AssertShows(this LcdEmulator glass, LcdCanvas expected, string context = "") =>
        glass.AssertShows(LcdFrame.Parse(Dots.Art(expected.Width, expected.Height, (x, y) => expected[x, y])), context);
}
