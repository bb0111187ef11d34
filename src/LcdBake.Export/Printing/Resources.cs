namespace LcdBake.Export.Printing;

/// <summary>The C that is the same in every export: the player under lcdbake/, and what a board needs under arduino/.</summary>
internal static class Resources
{
    public static IEnumerable<string> Under(string folder) => typeof(Resources).Assembly.GetManifestResourceNames()
        .Where(path => path.StartsWith(folder, StringComparison.Ordinal)).OrderBy(path => path, StringComparer.Ordinal);

    public static string Text(string path)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(path)!);
        return CText.WithLineFeeds(reader.ReadToEnd());
    }
}
