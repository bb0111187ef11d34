using System.Collections.Immutable;
using System.IO.Enumeration;

namespace LcdBake.Tool.Building;

/// <summary>The files that a project is made of, and the places where more may appear.</summary>
internal sealed class ProjectInputs
{
    private static readonly string[] Imports = ["DirectoryBuildPropsPath", "DirectoryBuildTargetsPath", "DirectoryPackagesPropsPath"];

    private readonly ImmutableHashSet<string> _folders;
    private readonly ImmutableHashSet<string> _files;
    private readonly ImmutableHashSet<string> _extensions;

    /// <summary>Starts with what is known before any build.</summary>
    public ProjectInputs(string project)
    {
        _folders = [Path.GetDirectoryName(project)!];
        _files = [];
        _extensions = ImmutableHashSet.Create(StringComparer.OrdinalIgnoreCase, ".cs", ".csproj", ".props", ".targets", ".editorconfig");
    }

    private ProjectInputs(ProjectInputs known, BuildReport report)
    {
        _folders = known._folders.Union(report.Items("ProjectReference").Select(project => Path.GetDirectoryName(project)!));
        _extensions = known._extensions.Union(report.Items("_LcdExtension", "Identity"));

        // The folders cover their own sources. That leaves out those that the build writes under obj.
        IEnumerable<string> linked = report.Items("Compile").Where(
            file => !_folders.Any(folder => file.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)));
        _files = known._files.Union([.. linked, .. report.Items("LcdAsset"), .. Imports.Select(report.Property).Where(File.Exists)]);
    }

    /// <summary>Gets the arguments that make MSBuild report what <see cref="After"/> reads.</summary>
    public static IReadOnlyList<string> Questions { get; } =
        ["-getItem:Compile,LcdAsset,_LcdExtension,ProjectReference", $"-getProperty:{string.Join(',', Imports)}"];

    /// <summary>Adds what a build has found. Nothing is dropped, because a failed build may know less than the one before.</summary>
    public ProjectInputs After(BuildReport report) => new(this, report);

    /// <summary>The date and length of each file that exists now.</summary>
    public Dictionary<string, (DateTime Written, long Length)> Scan()
    {
        Dictionary<string, (DateTime, long)> stamps = [];
        foreach (string path in _folders.SelectMany(Walk).Union(_files))
        {
            try
            {
                var file = new FileInfo(path);
                if ((file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Exists: true } target)
                {
                    stamps[path] = (target.LastWriteTimeUtc, target.Length);
                }
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // A file that cannot be reached counts as missing, until it can.
            }
        }

        return stamps;
    }

    private string[] Walk(string folder)
    {
        try
        {
            var options = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.None };
            var files = new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToFullPath(), options)
            {
                ShouldIncludePredicate = (ref entry) =>
                    !entry.IsDirectory && _extensions.Contains(Path.GetExtension(entry.FileName).ToString()),
                ShouldRecursePredicate = (ref entry) =>
                    entry.FileName is not ("bin" or "obj" or "node_modules" or ['.', ..])
                        && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
            };
            return [.. files];
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
    }
}
