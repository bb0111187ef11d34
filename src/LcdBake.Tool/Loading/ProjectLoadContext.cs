using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using LcdBake.Emulator;
using LcdBake.Tool.Building;

namespace LcdBake.Tool.Loading;

/// <summary>Holds a project's assembly and its dependencies, on the tool's own LcdBake.Runtime.</summary>
internal sealed class ProjectLoadContext(BuildOutput output) : AssemblyLoadContext(isCollectible: true)
{
    private static readonly Assembly[] Shared = [typeof(LcdDisplay).Assembly, typeof(LcdEmulator).Assembly];
    private static readonly DirectoryInfo Framework = new(Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory()));

    public Assembly LoadProject()
    {
        Assembly assembly = Read(output.Assembly);
        AssemblyName ours = typeof(LcdDisplay).Assembly.GetName();
        AssemblyName? theirs = Array.Find(assembly.GetReferencedAssemblies(), name => name.Name == ours.Name);
        return theirs?.Version > ours.Version
            ? throw new InputException(
                $"{assembly.GetName().Name} uses LcdBake {theirs!.Version!.ToString(3)}, which is newer than this tool's "
                + $"{ours.Version!.ToString(3)}. Run 'dotnet tool update LcdBake.Tool'.")
            : assembly;
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (Array.Find(Shared, assembly => assembly.GetName().Name == assemblyName.Name) is { } shared)
        {
            return shared;
        }

        // A package's copy of a framework assembly, such as System.Memory, would bring a second Span.
        string file = assemblyName.Name + ".dll";
        bool inFramework = File.Exists(Path.Combine(Framework.FullName, file));
        return !inFramework && Places(file).FirstOrDefault(File.Exists) is { } path ? Read(path) : null;
    }

    private IEnumerable<string> Places(string file) =>
    [
        Path.Combine(Path.GetDirectoryName(output.Assembly)!, file),
        .. output.Packages.Where(path => Path.GetFileName(path).Equals(file, StringComparison.OrdinalIgnoreCase)),

        // The other shared frameworks, such as ASP.NET Core, are installed beside the one that the tool runs on.
        .. (Framework.Parent?.Parent?.EnumerateDirectories() ?? []).Select(other => Path.Combine(other.FullName, Framework.Name, file)),
    ];

    /// <summary>From memory, so that the next build can replace the file.</summary>
    private Assembly Read(string path) => LoadFromStream(new MemoryStream(PortableImage.Read(path)));
}
