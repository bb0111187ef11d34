using System.Diagnostics;

namespace LcdBake.Tool.Tests.Simulate;

/// <summary><c>lcdbake simulate</c> in a process of its own, as in a terminal.</summary>
internal sealed class RunningTool : IDisposable
{
    private readonly Process _process;
    private readonly Task<string> _error;

    public RunningTool(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Program).Assembly.Location, "simulate", .. arguments]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        _process = Process.Start(start)!;
        _error = _process.StandardError.ReadToEndAsync();
    }

    public async Task<Uri> ReadUrl()
    {
        const string Lead = "The simulator is at ";
        string? line = await _process.StandardOutput.ReadLineAsync().WaitAsync(Wait.Limit);
        return line?.StartsWith(Lead, StringComparison.Ordinal) == true
            ? new Uri(line[Lead.Length..])
            : throw new InvalidOperationException(line ?? await _error);
    }

    /// <summary>Asks it to end, and returns the rest of its output. It must end without a fault.</summary>
    public async Task<string> Terminate()
    {
        using Process signal = Process.Start("sh", ["-c", $"kill -TERM {_process.Id}"]);
        string output = await _process.StandardOutput.ReadToEndAsync().WaitAsync(Wait.Limit);
        await _process.WaitForExitAsync();
        Assert.True(_process.ExitCode == 0, await _error);
        return output;
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }
}
