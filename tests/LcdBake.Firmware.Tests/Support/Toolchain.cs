using System.Diagnostics;
using System.Text;

namespace LcdBake.Firmware.Tests.Support;

/// <summary>Runs compilers and what they make.</summary>
internal static class Toolchain
{
    public static string[] Strict { get; } = ["-Wall", "-Wextra", "-Werror", "-pedantic", "-Wconversion", "-Wshadow"];

    public static string Source(string name) => Repository.File("tests/LcdBake.Firmware.Tests/Sources/" + name);

    /// <summary>Compiles a program of Sources that uses simavr, and returns its path.</summary>
    public static string BuildSimulator(string name)
    {
        Run("gcc", AppContext.BaseDirectory, "-O2", Source(name + ".c"), "-lsimavr", "-o", name);
        return Path.Combine(AppContext.BaseDirectory, name);
    }

    /// <summary>Runs a program that must succeed and print nothing to standard error, and returns its output.</summary>
    public static byte[] Run(string program, string folder, params IEnumerable<string> arguments)
    {
        (int exitCode, byte[] output, string error) = Try(program, folder, arguments);
        Assert.True(exitCode == 0 && error.Length == 0, $"{program} exited with {exitCode}: {error[..Math.Min(error.Length, 4000)]}");
        return output;
    }

    public static string RunForText(string program, string folder, params IEnumerable<string> arguments) =>
        Encoding.UTF8.GetString(Run(program, folder, arguments));

    public static (int ExitCode, byte[] Output, string Error) Try(string program, string folder, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder };
        start.RedirectStandardOutput = start.RedirectStandardError = true;

        // The player has no heap, and the leak check fails where a container forbids ptrace.
        start.Environment["ASAN_OPTIONS"] = "detect_leaks=0";
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        using var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        return (process.ExitCode, output.ToArray(), error.Result);
    }
}
