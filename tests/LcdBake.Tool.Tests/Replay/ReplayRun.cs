using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Replay;

/// <summary>Runs <c>lcdbake replay</c> with a folder of its own for traces and pictures.</summary>
internal sealed class ReplayRun : IDisposable
{
    private readonly Scratch _folder = new();

    public string Output { get; private set; } = "";

    public string Error { get; private set; } = "";

    public string Place(string name) => _folder[name];

    /// <summary>Saves a trace whose lines are separated by semicolons.</summary>
    public string Trace(string lines) => _folder.Write("bus.trace", lines.Replace(';', '\n'));

    public int Replay(params string[] args)
    {
        (int exitCode, Output, Error) = Outcome.OfTool(["replay", .. args]);
        return exitCode;
    }

    public void Dispose() => _folder.Dispose();
}
