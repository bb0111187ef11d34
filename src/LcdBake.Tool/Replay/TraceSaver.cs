using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Formats;

namespace LcdBake.Tool.Replay;

/// <summary>Writes a capture's cycles as a text trace. The file is touched only once the whole capture has been read.</summary>
internal sealed class TraceSaver : IDisposable
{
    private readonly string _path;
    private readonly StreamWriter _draft;

    public TraceSaver(string path, LcdPanel panel)
    {
        _path = Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
            ? path
            : throw new InputException($"--save-trace: The folder of '{path}' does not exist.");
        _draft = new StreamWriter(TemporaryFile.Create());
        _draft.Write(PanelSettings.Header(panel) + "\n");
    }

    public void Add(BusCycle cycle) => cycle.WriteTo(_draft);

    public void Save()
    {
        _draft.Flush();
        _draft.BaseStream.Position = 0;
        using var file = new FileStream(_path, FileMode.Create, FileAccess.Write);
        _draft.BaseStream.CopyTo(file);
    }

    public void Dispose() => _draft.Dispose();
}
