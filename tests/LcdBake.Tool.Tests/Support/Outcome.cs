using System.Diagnostics;

namespace LcdBake.Tool.Tests.Support;

/// <summary>How a command ended.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public static Outcome OfTool(params string[] args)
    {
        (StringWriter output, StringWriter error) = (new() { NewLine = "\n" }, new() { NewLine = "\n" });
        return new Outcome(Program.Run(args, output, error), output.ToString(), error.ToString());
    }

    /// <summary>Runs a program that must succeed and have nothing to complain of, and returns its output.</summary>
    public static string Require(string program, string folder, params string[] args)
    {
        var start = new ProcessStartInfo(program, args) { WorkingDirectory = folder };
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0 && error.Result.Length == 0, $"{program} exited with {process.ExitCode}: {error.Result}");
        return output;
    }
}
