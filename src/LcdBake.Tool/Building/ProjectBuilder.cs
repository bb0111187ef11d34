using System.Text.RegularExpressions;

namespace LcdBake.Tool.Building;

/// <summary>A built project.</summary>
/// <param name="Assembly">The path of its assembly.</param>
/// <param name="Packages">The assemblies of its packages, which a class library does not have beside it.</param>
internal sealed record BuildOutput(string Assembly, IReadOnlyList<string> Packages);

/// <summary>Builds a project, and learns from each build which files it is made of.</summary>
/// <param name="project">The full path of the .csproj.</param>
/// <param name="progress">Where the build's messages go as they come.</param>
internal sealed partial class ProjectBuilder(string project, TextWriter progress)
{
    public string? Configuration { get; init; }

    public string? Framework { get; init; }

    public string Name => Path.GetFileNameWithoutExtension(project);

    public ProjectInputs Inputs { get; private set; } = new(project);

    /// <summary>The framework whose assembly is the surest to load here: the newest portable .NET that is no newer than this one.</summary>
    public static string? Choose(IEnumerable<string> frameworks) => frameworks.MaxBy(framework =>
    {
        Match name = FrameworkName().Match(framework);
        _ = Version.TryParse(name.Groups["version"].Value, out Version? version);
        return (version?.Major <= Environment.Version.Major, !name.Groups["platform"].Success, !name.Groups["standard"].Success, version);
    });

    public BuildOutput Build(CancellationToken cancellation = default)
    {
        BuildReport report = Run(["-getProperty:TargetPath", "-getItem:RuntimeCopyLocalItems"], cancellation);
        string assembly = report.Property("TargetPath");
        return File.Exists(assembly)
            ? new BuildOutput(assembly, [.. report.Items("RuntimeCopyLocalItems")])
            : throw new InputException($"{Name} builds no assembly. Name the project that declares the display.");
    }

    /// <summary>Builds it without its own export. Clearing LcdBakeExport would change its assets, and so compile it again.</summary>
    public ProjectSources BuildSources() => ProjectSources.Of(Run(["-p:_LcdExports=false", .. ProjectSources.Questions], default));

    [GeneratedRegex(@"^net(coreapp|(?<standard>standard))?(?<version>\d+\.\d+)(?<platform>-.+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex FrameworkName();

    private BuildReport Run(string[] arguments, CancellationToken cancellation)
    {
        progress.WriteLine($"Building {Name}...");
        string[] configuration = Configuration is null ? [] : [$"-p:Configuration={Configuration}"];
        string[] all =
            [.. configuration, .. FrameworkArguments(configuration, cancellation), "-t:Build", .. arguments, .. ProjectInputs.Questions];
        BuildReport report = MSBuild.Run("build", project, all, progress, cancellation);
        Inputs = Inputs.After(report);
        return report.Succeeded ? report : throw new InputException($"{Name} does not build.") { Details = report.Errors };
    }

    private string[] FrameworkArguments(string[] configuration, CancellationToken cancellation)
    {
        string[] question = [.. configuration, "-getProperty:TargetFramework,TargetFrameworks"];
        BuildReport report = MSBuild.Run("msbuild", project, question, TextWriter.Null, cancellation);
        if (!report.Succeeded)
        {
            // An evaluation does not say what is wrong with the project file. The build will.
            return [];
        }

        string single = report.Property("TargetFramework");
        string[] frameworks = single.Length > 0
            ? [single]
            : report.Property("TargetFrameworks").Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (Framework is not null && !frameworks.Contains(Framework, StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException($"--framework: {Name} targets {string.Join(", ", frameworks)}, and not {Framework}.");
        }

        return single.Length == 0 && (Framework ?? Choose(frameworks)) is { } chosen ? ["--framework", chosen] : [];
    }
}
