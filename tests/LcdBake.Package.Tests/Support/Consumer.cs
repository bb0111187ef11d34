namespace LcdBake.Package.Tests.Support;

/// <summary>A user's project on disk. It is a program once it has a Program.cs, and a library until then.</summary>
public sealed class Consumer
{
    private readonly Shell _shell;
    private readonly string _frameworks;
    private string _body = "";

    public Consumer(Shell shell, string folder, string frameworks)
    {
        (_shell, Folder, _frameworks) = (shell, folder, frameworks);
        With("");
    }

    public string Folder { get; }

    public string Name => Path.GetFileName(Folder);

    public string ProjectFile => PathOf($"{Name}.csproj");

    public string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Folder, relativePath));

    /// <summary>Adds XML to the end of the project file.</summary>
    public Consumer With(string xml)
    {
        _body += xml + "\n";
        string property = _frameworks.Contains(';') ? "TargetFrameworks" : "TargetFramework";
        return Write(ProjectFile, $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <{property}>{_frameworks}</{property}>
                <OutputType Condition="Exists('Program.cs')">Exe</OutputType>
                <UseAppHost>false</UseAppHost>
              </PropertyGroup>
              {_body}
            </Project>
            """);
    }

    public Consumer Referencing(Consumer library) =>
        With($"""<ItemGroup><ProjectReference Include="../{library.Name}/{library.Name}.csproj" /></ItemGroup>""");

    public Consumer Write(string relativePath, string text)
    {
        File.WriteAllText(Prepare(relativePath), text);
        return this;
    }

    public Consumer Copy(string source, string relativePath)
    {
        File.WriteAllBytes(Prepare(relativePath), File.ReadAllBytes(source));
        return this;
    }

    /// <summary>Writes a PBM picture from rows of <c>#</c> and <c>.</c>.</summary>
    public Consumer Draw(string relativePath, string art)
    {
        string[] rows = art.Split('\n');
        return Write(relativePath, $"P1\n{rows[0].Length} {rows.Length}\n{art.Replace('#', '1').Replace('.', '0')}\n");
    }

    public Outcome Dotnet(params string[] arguments) => _shell.Dotnet(Folder, arguments);

    /// <summary>Builds again, after an edit that needs no restore.</summary>
    public Outcome BuildAgain() => Dotnet("build", "--no-restore");

    /// <summary>Runs the built program, and gives what it printed.</summary>
    public string Run(string? framework = null) =>
        Dotnet(PathOf($"bin/Debug/{framework ?? _frameworks}/{Name}.dll")).Clean().Output.TrimEnd('\n');

    /// <summary>A file of the build's own, under obj.</summary>
    public string Intermediate(string name) => PathOf($"obj/Debug/{_frameworks}/{name}");

    /// <summary>When the compiler last wrote the assembly.</summary>
    public DateTime CompiledAt() => File.GetLastWriteTimeUtc(Intermediate($"{Name}.dll"));

    private string Prepare(string relativePath)
    {
        string path = PathOf(relativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }
}
