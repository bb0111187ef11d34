namespace LcdBake.Tool.Captures.Formats;

internal static class TemporaryFile
{
    /// <summary>Creates a file that only this user can read, and that is deleted when it is closed.</summary>
    public static FileStream Create() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 0x10000, FileOptions.DeleteOnClose);
}
