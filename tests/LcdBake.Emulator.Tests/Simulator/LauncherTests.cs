using System.Diagnostics;
using LcdBake.Emulator.Simulator;

namespace LcdBake.Emulator.Tests.Simulator;

public sealed class LauncherTests
{
    [NeedsProgramTheory("sh")]
    [InlineData("sh", "exit 0", true)]
    [InlineData("sh", "exit 3", false)]
    [InlineData("no-such-launcher", "", false)]
    public void A_launcher_that_fails_is_no_browser(string program, string script, bool expected) =>
        Assert.Equal(expected, Launcher.TryStart(new ProcessStartInfo(program, ["-c", script])));
}
