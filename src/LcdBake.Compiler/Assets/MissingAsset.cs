namespace LcdBake.Compiler.Assets;

/// <summary>Says why a path names no asset, and what would.</summary>
internal static class MissingAsset
{
    /// <summary>The extensions that build/LcdBake.props collects. A test keeps the two lists equal.</summary>
    public static IReadOnlyList<string> CollectedExtensions { get; } =
    [
        ".bdf", ".pcf", ".psf", ".psfu", ".ttf", ".ttc", ".otf", ".otc", ".otb", ".woff", ".woff2", ".hex",
        ".png", ".apng", ".bmp", ".dib", ".gif", ".jpg", ".jpeg", ".jpe", ".jfif", ".pbm", ".pgm", ".ppm", ".pnm", ".xbm",
        ".svg", ".svgz", ".h", ".c", ".hpp", ".cpp", ".inc",
        ".resx", ".gz",
        ".fon", ".fnt", ".eot", ".pfb", ".sfd", ".yaff", ".flf", ".pf2", ".lcd",
        ".webp", ".tif", ".tiff", ".ico", ".heic", ".avif", ".jxl", ".qoi", ".tga", ".pcx", ".xpm", ".pam",
    ];

    /// <summary>Explains why no file has the path.</summary>
    /// <param name="written">The path as the user wrote it.</param>
    /// <param name="path">The same, in its shortest form relative to the project.</param>
    /// <param name="files">The files that there are.</param>
    public static AssetException Explain(string written, string path, IReadOnlyList<AssetFile> files)
    {
        if (path.Trim().Length == 0)
        {
            return NotFound("the path names no file; give one relative to the project");
        }

        string nearest = Nearest(path, files) is { } file ? $"; the nearest name is {Quote.Of(file.Path)}" : "";
        string include = Quote.OneLine(EscapeForMSBuild(AssetPath.IsRooted(written) ? written : path));
        string add = $"add <LcdAsset Include=\"{include}\" /> to an ItemGroup in the project file";
        return NotFound(WhyNotCollected(path) is { } reason
            ? $"the file is not among the project's assets, because {reason}; {add}{nearest}"
            : $"the file was not found (paths are relative to the project's folder){nearest}");
    }

    public static AssetException NoManifest() =>
        NotFound("the build has not listed the project's assets; reference the LcdBake package, or import src/LcdBake.targets of a clone");

    public static AssetException Ambiguous(IEnumerable<AssetFile> matches) =>
        NotFound($"the name fits {string.Join(" and ", matches.Select(file => Quote.Of(file.Path)))}; match the letter case of one");

    private static string? WhyNotCollected(string path)
    {
        IEnumerable<string> folders = path.Split('/').Take(path.Count(character => character == '/'));
        string? skipped = folders.FirstOrDefault(folder => folder is ['.', ..] or "bin" or "obj" or "node_modules");
        return skipped switch
        {
            ".." => "it is outside the project's folder",
            not null => $"the folder {Quote.Of(skipped)} is not searched",
            _ when !CollectedExtensions.Any(extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase)) =>
                "its name does not end like a font's, a picture's or a .resx file's",
            _ => null,
        };
    }

    /// <summary>The file whose path is the fewest edits away. The right name in the wrong folder counts as one edit.</summary>
    private static AssetFile? Nearest(string path, IReadOnlyList<AssetFile> files) => files
        .OrderBy(file => Math.Min(
            Spelling.Distance(path, file.Path), Spelling.Distance(AssetPath.Name(path), AssetPath.Name(file.Path)) + 1))
        .FirstOrDefault();

    /// <summary>Writes a path so that it can be pasted into a project file.</summary>
    private static string EscapeForMSBuild(string path) =>
        string.Concat(path.Select(character => "%;$@*?&<\"".Contains(character) ? $"%{(int)character:X2}" : character.ToString()));

    private static AssetException NotFound(string message) => new(FaultCode.FileNotFound, message);
}
