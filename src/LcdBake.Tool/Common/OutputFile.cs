namespace LcdBake.Tool.Common;

internal static class OutputFile
{
    /// <summary>Writes a file in one step, so that nobody sees half of it. One that is up to date keeps its date.</summary>
    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        var file = new FileInfo(path);
        path = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        if (File.Exists(path) && content.SequenceEqual(File.ReadAllBytes(path)))
        {
            return;
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        string draft = Path.Combine(folder, $".lcdbake-{Guid.NewGuid():N}.tmp");
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
