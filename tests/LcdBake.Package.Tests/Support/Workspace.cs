using System.Collections.Concurrent;
using System.Xml.Linq;

namespace LcdBake.Package.Tests.Support;

/// <summary>
/// A temporary folder with a copy of the working tree, the packages made from it, and the projects that use them.
/// The checkout itself is only read, because other test projects are running from its bin folders.
/// </summary>
public sealed class Workspace : IDisposable
{
    private static readonly string[] NotSource =
        [".git", ".vs", ".idea", "artifacts", "bin", "obj", "TestResults", "BenchmarkDotNet.Artifacts"];

    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("lcdbake-");
    private readonly ConcurrentDictionary<Type, Lazy<object>> _scenarios = [];
    private readonly Lazy<Outcome> _pack;

    public Workspace()
    {
        Copy(new DirectoryInfo(Repository.Root), Source);
        Directory.CreateDirectory(Projects);

        // The machine's own sources still apply. What its cache holds is used in place, and the rest goes to a cache of the projects' own.
        WriteNuGetConfig(_root.FullName, Section("config", "globalPackagesFolder", Shell.BuildFact("MachinePackages")));
        WriteNuGetConfig(
            Projects,
            Section("config", "globalPackagesFolder", Path.Combine(_root.FullName, "packages")),
            Section("fallbackPackageFolders", "machine", Shell.BuildFact("MachinePackages")),
            Section("packageSources", "lcdbake-feed", Feed));

        // The build that made these tests has already run the analyzers on the same source.
        _pack = new(() =>
            Shell.Dotnet(Source, "pack", "-c", "Release", "-o", Feed, $"-p:PackageVersion={Version}", "-p:RunAnalyzers=false"));
    }

    public Shell Shell { get; } = new();

    /// <summary>Gets a version that no cache or other feed can hold, so that the packages under test are the ones just made.</summary>
    public string Version { get; } = $"0.0.0-test.{DateTime.UtcNow.Ticks}";

    /// <summary>Gets the copy of the working tree.</summary>
    public string Source => Path.Combine(_root.FullName, "source");

    public string Feed => Path.Combine(_root.FullName, "feed");

    /// <summary>Gets the folder of the projects that use the packages. The names of the folders above a project must not matter.</summary>
    public string Projects => Path.Combine(_root.FullName, ".work", "bin", "Büro café (2)");

    /// <summary>Makes a folder from which the feed cannot be seen.</summary>
    public string FolderWithoutFeed(string name) => _root.CreateSubdirectory(name).FullName;

    /// <summary>Packs the copy, once.</summary>
    public Outcome Pack() => _pack.Value;

    /// <summary>Starts a project whose only reference is the LcdBake package.</summary>
    public Consumer Consumer(string name, string frameworks)
    {
        Pack().Clean();
        return new Consumer(Shell, Path.Combine(Projects, name), frameworks)
            .With($"""<ItemGroup><PackageReference Include="LcdBake" Version="{Version}" /></ItemGroup>""");
    }

    /// <summary>Runs a costly scenario for the first test that asks, and gives later tests the same result, or the same failure.</summary>
    public T Once<T>(Func<Workspace, T> run)
        where T : notnull => (T)_scenarios.GetOrAdd(typeof(T), _ => new(() => run(this))).Value;

    /// <summary>Builds projects as one solution, which costs far less than one build each.</summary>
    public Outcome BuildTogether(string name, params Consumer[] projects)
    {
        IEnumerable<string> entries = projects.Select(project => $"""<Project Path="{project.Name}/{project.Name}.csproj" />""");
        File.WriteAllLines(Path.Combine(Projects, $"{name}.slnx"), ["<Solution>", .. entries, "</Solution>"]);
        return Shell.Dotnet(Projects, "build", $"{name}.slnx", "-m:1");
    }

    public void Dispose()
    {
        Shell.Dispose();

        // Git's objects are read-only, and Windows deletes no such file.
        foreach (FileInfo file in _root.EnumerateFiles("*", SearchOption.AllDirectories).Where(file => file.IsReadOnly))
        {
            file.IsReadOnly = false;
        }

        _root.Delete(recursive: true);
    }

    private static XElement Section(string name, string key, string value) =>
        new(name, new XElement("add", new XAttribute("key", key), new XAttribute("value", value)));

    private static void WriteNuGetConfig(string folder, params XElement[] sections) =>
        new XElement("configuration", sections).Save(Path.Combine(folder, "nuget.config"));

    private static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo entry in from.EnumerateFileSystemInfos().Where(entry => !NotSource.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder)
            {
                Copy(folder, Path.Combine(to, entry.Name));
            }
            else
            {
                File.Copy(entry.FullName, Path.Combine(to, entry.Name));
            }
        }
    }
}
