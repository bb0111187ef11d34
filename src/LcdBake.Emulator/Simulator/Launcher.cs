using System.ComponentModel;
using System.Diagnostics;

namespace LcdBake.Emulator.Simulator;

/// <summary>Starts the program that opens a page.</summary>
internal static class Launcher
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    /// <summary>Only the exit code of xdg-open says that it found no browser. If it goes on running, it has found one.</summary>
    public static bool TryStart(ProcessStartInfo start)
    {
        try
        {
            using Process? launcher = Process.Start(start);
            return launcher is null || !launcher.WaitForExit(Patience) || launcher.ExitCode == 0;
        }
        catch (Exception fault) when (fault is Win32Exception or PlatformNotSupportedException)
        {
            return false;
        }
    }
}
