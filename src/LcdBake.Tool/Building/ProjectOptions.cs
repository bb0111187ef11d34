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

    /// <summary>The builder for the project that a command names.</summary>
    /// <param name="parsed">The command.</param>
    /// <param name="takesAssembly">Whether a built assembly may stand for its project, as the build targets of 0.2 have it.</param>
    public ProjectBuilder Builder(ParseResult parsed, bool takesAssembly = false)
    {
        string path = parsed.GetRequiredValue(Project);
        if (takesAssembly && path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && File.Exists(path))
        {
            path = FolderOfProject(Path.GetDirectoryName(Path.GetFullPath(path)));
        }

        return new ProjectBuilder(Find(path), parsed.InvocationConfiguration.Error)
        {
            Configuration = parsed.GetValue(_configuration),
            Framework = parsed.GetValue(_framework),
        };
    }

    /// <summary>The nearest folder with a project, from an output folder upwards, or else the working folder.</summary>
    private static string FolderOfProject(string? folder)
    {
        while (folder is not null && !Directory.EnumerateFiles(folder).Any(IsProject))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder ?? ".";
    }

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
