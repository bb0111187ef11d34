using System.Text;
using LcdBake.Export.Arduino;
using LcdBake.Export.Printing;

namespace LcdBake.Tool.Export;

/// <summary>A kind of folder that an export writes whole.</summary>
/// <param name="Manifest">The file by whose first line a later export knows that the folder is its own.</param>
/// <param name="SourcesOf">The sources that the export which wrote a manifest may have left.</param>
/// <param name="Advice">What to name instead of a folder that has other files.</param>
internal sealed record ExportFolder(string Manifest, Func<IEnumerable<string>, IEnumerable<string>> SourcesOf, string Advice)
{
    public static ExportFolder Arduino { get; } = new(
        ArduinoLibrary.Manifest,
        ArduinoLibrary.SourcesOf,
        "becomes the library itself, so name a new folder, as in Arduino/libraries/MyScreens");

    public static ExportFolder Sources { get; } = new(
        SourceTree.Manifest, SourceTree.SourcesOf, "gets a CMakeLists.txt of its own, so name a new folder, as in firmware/screens");

    /// <exception cref="InputException">Writing there could overwrite the user's files.</exception>
    public void Check(string option, string folder)
    {
        if (folder.Length == 0 || File.Exists(folder) || (Directory.Exists(folder) && !IsEmptyOrExported(folder)))
        {
            throw new InputException($"{option}: '{folder}' {Advice}, or one that an earlier export wrote.");
        }
    }

    /// <summary>The sources of an earlier export under another name would be compiled too, so they are removed.</summary>
    public void Write(string folder, Dictionary<string, string> files)
    {
        string manifest = Path.Combine(folder, Manifest);
        string[] earlier = File.Exists(manifest) ? [.. SourcesOf(File.ReadLines(manifest))] : [];
        foreach ((string path, string text) in files)
        {
            OutputFile.Write(Path.Combine(folder, path), Encoding.UTF8.GetBytes(text));
        }

        foreach (string path in earlier.Except(files.Keys, StringComparer.OrdinalIgnoreCase))
        {
            File.Delete(Path.Combine(folder, path));
        }
    }

    private bool IsEmptyOrExported(string folder)
    {
        string manifest = Path.Combine(folder, Manifest);
        if (File.Exists(manifest))
        {
            return File.ReadLines(manifest).FirstOrDefault() == Sections.Signature;
        }

        return Directory.EnumerateFileSystemEntries(folder).All(entry => Path.GetFileName(entry).StartsWith('.'));
    }
}
