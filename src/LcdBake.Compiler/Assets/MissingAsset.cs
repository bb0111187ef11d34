using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Assets;

/// <summary>Says why a path names no asset, and what would.</summary>
internal static class MissingAsset
{
    /// <summary>Only this much of a name is compared, which bounds the cost of a suggestion.</summary>
    private const int LongestCompared = 200;

    /// <summary>The extensions that build/LcdBake.props collects. A test keeps the two lists equal.</summary>
    public static IReadOnlyList<string> CollectedExtensions { get; } =
    [
        ".bdf", ".pcf", ".psf", ".psfu", ".ttf", ".ttc", ".otf", ".otb", ".woff",
        ".png", ".bmp", ".dib", ".gif", ".jpg", ".jpeg", ".jpe", ".jfif", ".pbm", ".pgm", ".ppm", ".pnm", ".xbm",
        ".resx", ".gz",
        ".woff2", ".fon", ".svg", ".webp", ".tif", ".tiff", ".ico", ".heic", ".avif", ".xpm", ".pam",
    ];

    public static AssetException Explain(string path, IReadOnlyList<AssetFile> files)
    {
        if (path.Trim().Length == 0)
        {
            return NotFound("the path names no file; give one relative to the project");
        }

        string nearest = Nearest(path, files) is { } file ? $"; the nearest name is '{file.Path}'" : "";
        string add = $"add <LcdAsset Include=\"{EscapeForMSBuild(path)}\" /> to an ItemGroup in the project file";
        return NotFound(WhyNotCollected(path) is { } reason
            ? $"the file is not among the project's assets, because {reason}; {add}{nearest}"
            : $"the file was not found (paths are relative to the project's folder){nearest}");
    }

    public static AssetException Ambiguous(IEnumerable<AssetFile> matches) =>
        NotFound($"the name fits {string.Join(" and ", matches.Select(file => $"'{file.Path}'"))}; match the letter case of one");

    private static string? WhyNotCollected(string path)
    {
        IEnumerable<string> folders = path.Split('/').Take(path.Count(character => character == '/'));
        string? skipped = folders.FirstOrDefault(folder => folder is ['.', ..] or "bin" or "obj" or "node_modules");
        return skipped switch
        {
            ".." => "it is outside the project's folder",
            not null => $"the folder '{skipped}' is not searched",
            _ when !CollectedExtensions.Any(extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase)) =>
                "its name does not end like a font's, a picture's or a .resx file's",
            _ => null,
        };
    }

    /// <summary>The file whose path is the fewest edits away. The right name in the wrong folder counts as one edit.</summary>
    private static AssetFile? Nearest(string path, IReadOnlyList<AssetFile> files) => files
        .OrderBy(file => Math.Min(Distance(path, file.Path), Distance(AssetPath.Name(path), AssetPath.Name(file.Path)) + 1))
        .FirstOrDefault();

    private static int Distance(string left, string right)
    {
        left = left[Math.Max(0, left.Length - LongestCompared)..].ToUpperInvariant();
        right = right[Math.Max(0, right.Length - LongestCompared)..].ToUpperInvariant();
        int[] costs = [.. Enumerable.Range(0, right.Length + 1)];
        foreach (char letter in left)
        {
            int diagonal = costs[0]++;
            for (int index = 1; index < costs.Length; index++)
            {
                int replaced = diagonal + (letter == right[index - 1] ? 0 : 1);
                diagonal = costs[index];
                costs[index] = Math.Min(replaced, Math.Min(costs[index], costs[index - 1]) + 1);
            }
        }

        return costs[^1];
    }

    /// <summary>Writes a path so that it can be pasted into a project file.</summary>
    private static string EscapeForMSBuild(string path) =>
        string.Concat(path.Select(character => "%;$@*?&<\"".Contains(character) ? $"%{(int)character:X2}" : character.ToString()));

    private static AssetException NotFound(string message) => new(FaultCode.FileNotFound, message);
}
