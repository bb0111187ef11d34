using System.Text;
using LcdBake.Emulator.Frames;

namespace LcdBake.Tool.Preview;

/// <summary>The folder that the preview writes to. It may hold other files, which are never touched.</summary>
/// <remarks>Each file of the preview carries a mark with its own name, so a copy kept under another name is the user's.</remarks>
internal sealed class PreviewFolder
{
    public const string PageFile = "index.html";
    public const string NewsFile = "lcdbake-watch.js";

    /// <summary>The bytes at the start of a file that its mark lies within.</summary>
    private const int MarkReach = 4096;

    private readonly string _folder;
    private string? _edition;

    /// <summary>Checks the folder before any work is done. Nothing is written yet.</summary>
    public PreviewFolder(string path)
    {
        _folder = string.IsNullOrWhiteSpace(path) ? throw new InputException("--out: Name a folder.")
            : File.Exists(path) ? throw new InputException($"--out: '{path}' is a file. Name a folder.")
            : Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        RequireFree(PageFile);
    }

    public string PagePath => Path.Combine(_folder, PageFile);

    public static string MarkOf(string file) => $"lcdbake preview ({Uri.EscapeDataString(file.ToUpperInvariant())})";

    public bool Owns(string path)
    {
        if (Path.GetDirectoryName(path) != _folder)
        {
            return false;
        }

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            Span<byte> start = stackalloc byte[MarkReach];
            start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
            return start.IndexOf(Encoding.ASCII.GetBytes(MarkOf(Path.GetFileName(path)))) >= 0;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Writes the pictures and the page, and removes the pictures of screens that are gone.</summary>
    /// <param name="page">The page.</param>
    /// <param name="watching">Whether more editions may come, which the open page should follow.</param>
    public void Publish(Page page, bool watching)
    {
        // A fault leaves the pictures alone, even those of an earlier run.
        ScreenPicture[] pictures = page.Fault is null ? [.. page.Content.Pictures] : [];
        string[] files = [.. pictures.Select(picture => picture.File), PageFile, .. watching ? [NewsFile] : Array.Empty<string>()];
        Array.ForEach(files, RequireFree);
        Directory.CreateDirectory(_folder);
        string[] earlier = [.. Directory.GetFiles(_folder, NewsFile), .. page.Fault is null ? Directory.GetFiles(_folder, "*.png") : []];
        foreach (string stale in earlier.Where(path => !files.Contains(Path.GetFileName(path)) && Owns(path)))
        {
            File.Delete(stale);
        }

        foreach (ScreenPicture picture in pictures)
        {
            OutputFile.Write(Path.Combine(_folder, picture.File), Marked(picture));
        }

        _edition = watching ? Guid.NewGuid().ToString("N") : null;
        OutputFile.Write(PagePath, Encoding.UTF8.GetBytes(page.Write(_edition)));
        Announce("Watching");
    }

    /// <summary>Tells the open page which edition is the latest, and what the watch is doing.</summary>
    public void Announce(string status)
    {
        if (_edition is not null)
        {
            string script = $"// {MarkOf(NewsFile)}\nlcdbakeNews(\"{_edition}\", \"{status}\");\n";
            OutputFile.Write(Path.Combine(_folder, NewsFile), Encoding.UTF8.GetBytes(script));
        }
    }

    /// <summary>The picture with its mark in a text chunk, which follows the signature and the header chunk.</summary>
    private static byte[] Marked(ScreenPicture picture)
    {
        const int HeaderEnd = 33;
        using var chunk = new MemoryStream();
        Png.WriteChunk(chunk, "tEXt"u8, Encoding.ASCII.GetBytes($"Software\0{MarkOf(picture.File)}"));
        return [.. picture.Png.AsSpan(..HeaderEnd), .. chunk.ToArray(), .. picture.Png.AsSpan(HeaderEnd)];
    }

    private void RequireFree(string file)
    {
        string path = Path.Combine(_folder, file);
        if (Path.Exists(path) && !Owns(path))
        {
            throw new InputException($"{path} is in the way, and the preview did not write it. Move it, or give --out another folder.");
        }
    }
}
