namespace LcdBake.Tool.Tests.Replay;

/// <summary>Runs <c>lcdbake replay</c> with a folder of its own for traces and pictures.</summary>
internal sealed class ReplayRun : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("lcdbake-replay");

    public string Output { get; private set; } = "";

    public string Error { get; private set; } = "";

    public string Place(string name) => Path.Combine(_folder.FullName, name);

    /// <summary>Saves a trace whose lines are separated by semicolons.</summary>
    public string Trace(string lines)
    {
        File.WriteAllText(Place("bus.trace"), lines.Replace(';', '\n'));
        return Place("bus.trace");
    }

    public int Replay(params string[] args)
    {
        var output = new StringWriter { NewLine = "\n" };
        var error = new StringWriter { NewLine = "\n" };
        int exitCode = Program.Run(["replay", .. args], output, error);
        (Output, Error) = (output.ToString(), error.ToString());
        return exitCode;
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
