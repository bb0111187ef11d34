using System.CommandLine;

namespace LcdBake.Tool.Building;

/// <summary>The argument and options that say which project to build, and how.</summary>
internal sealed class ProjectOptions
{
    private readonly Option<string> _configuration = new("--configuration", "-c")
    {
        HelpName = "NAME",
        Description = "The configuration to build (the project's default).",
    };

    private readonly Option<string> _framework = new("--framework", "-f")
    {
        HelpName = "TFM",
        Description = "The target framework to build, if the project has several (the newest that runs here).",
    };

    public Argument<string> Project { get; } = new("PROJECT") { Description = "The .csproj that declares the displays, or its folder." };

    public IReadOnlyList<Option> All => [_configuration, _framework];

    /// <summary>The builder for the project whose build runs the tool, as the targets of 0.2 do, in the project's folder.</summary>
    /// <param name="assembly">The assembly that it has built.</param>
    /// <param name="intermediate">A file that it has written, in obj/CONFIGURATION/FRAMEWORK unless the project says otherwise.</param>
    public static ProjectBuilder BuilderOf(string assembly, string intermediate)
    {
        string namesake = Path.ChangeExtension(Path.GetFileName(assembly), ".csproj");
        (string? configuration, string? framework) =
            intermediate.Split('/', '\\') is ["obj", var first, var second, _, ..] ? (first, second) : (null, null);

        // That build has shown its messages already.
        return new ProjectBuilder(Find(File.Exists(namesake) ? namesake : "."), TextWriter.Null)
        {
            Configuration = configuration,
            Framework = framework,
        };
    }

    public ProjectBuilder Builder(ParseResult parsed) => new(Find(parsed.GetRequiredValue(Project)), parsed.InvocationConfiguration.Error)
    {
        Configuration = parsed.GetValue(_configuration),
        Framework = parsed.GetValue(_framework),
    };

    private static string Find(string path)
    {
        if (!Directory.Exists(path))
        {
            return !File.Exists(path) ? throw new InputException($"{path}: There is no such file or folder. Name a .csproj, or its folder.")
                : !IsProject(path) ? throw new InputException($"{path}: This is no C# project. Name a .csproj, or its folder.")
                : Path.GetFullPath(path);
        }

        return Directory.EnumerateFiles(path).Where(IsProject).Order(StringComparer.Ordinal).ToArray() switch
        {
            [var only] => Path.GetFullPath(only),
            [] => throw new InputException($"{path}: This folder has no .csproj. Name the project that declares the display."),
            var several => throw new InputException(
                $"{path}: This folder has several projects. Name one of {string.Join(", ", several.Select(Path.GetFileName))}."),
        };
    }

    private static bool IsProject(string path) => path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);
}
